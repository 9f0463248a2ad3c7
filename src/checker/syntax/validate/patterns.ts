import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Session } from '../../session/session.js';
import { VERBOSE } from '../../session/styles.js';
import { type Expr, type IdentPattern, type Node, type Pattern, walk } from '../ast/index.js';
import { errorAt } from '../parser/failure.js';

const LIST_NOUNS = { TuplePattern: 'tuple', TupleStructPattern: 'tuple struct', SlicePattern: 'slice' } as const;

/** `placed` gathers the `..` patterns that stand where one may. Parents come before their children. */
export function checkPatternForm(session: Session, node: Node, placed: Set<Node>): void {
  switch (node.kind) {
    case 'LiteralPattern':
      checkPatternValue(session, node.value);
      break;
    case 'RangePattern':
      for (const bound of [node.start, node.end])
        if (bound && bound.kind !== 'PathExpr') checkPatternValue(session, bound);
      break;
    case 'TuplePattern':
    case 'TupleStructPattern':
    case 'SlicePattern':
      checkRests(session, node.elements, LIST_NOUNS[node.kind], placed);
      break;
    case 'RestPattern':
      if (!placed.has(node))
        session.report(
          errorAt(node.span, '`..` patterns are not allowed here').note(
            'only allowed in tuple, tuple struct, and slice patterns',
          ),
        );
  }
}

function checkPatternValue(session: Session, value: Expr): void {
  const negated = value.kind === 'UnaryExpr' && value.operator === '-' && value.operand.kind === 'LiteralExpr';
  if (negated || ['LiteralExpr', 'ErrorExpr', 'IncludedBytesExpr'].includes(value.kind)) return;
  const diagnostic = errorAt(value.span, "arbitrary expressions aren't allowed in patterns");
  const readsAsPattern = [
    'PathExpr',
    'TupleExpr',
    'ArrayExpr',
    'CallExpr',
    'StructExpr',
    'BorrowExpr',
    'RangeExpr',
  ].includes(value.kind);
  session.report(
    readsAsPattern
      ? diagnostic.note("the `expr` fragment specifier forces the metavariable's content to be an expression")
      : diagnostic,
  );
}

function checkRests(session: Session, elements: readonly Pattern[], noun: string, placed: Set<Node>): void {
  let first: Span | null = null;
  for (const element of elements) {
    const rest = element.kind === 'IdentPattern' ? element.subpattern : element;
    if (rest?.kind !== 'RestPattern') continue;
    if (element.kind === 'IdentPattern' && noun !== 'slice') {
      if (!first) session.report(bindingOfRest(element, noun));
      continue;
    }
    placed.add(rest);
    if (first) session.report(repeatedRest(rest.span, first, noun));
    first ??= rest.span;
  }
}

function bindingOfRest({ ident, span }: IdentPattern, noun: string): DiagnosticBuilder {
  return error(`\`${ident.name} @\` is not allowed in a ${noun}`)
    .primary(span, 'this is only allowed in slice patterns')
    .help('remove this and bind each tuple field independently')
    .suggest(
      span,
      '..',
      `if you don't need to use the contents of ${ident.name}, discard the tuple's remaining fields`,
      VERBOSE,
    );
}

function repeatedRest(span: Span, first: Span, noun: string): DiagnosticBuilder {
  const rule = `can only be used once per ${noun} pattern`;
  return error(`\`..\` ${rule}`).primary(span, rule).label(first, 'previously used here');
}

/** The left side of an assignment reads as a pattern, in which `..` is a rest and no range. */
export function checkAssigneeRests(session: Session, assignee: Expr): void {
  if (assignee.kind !== 'TupleExpr' && assignee.kind !== 'ArrayExpr' && assignee.kind !== 'CallExpr') return;
  const elements = assignee.kind === 'CallExpr' ? assignee.args : assignee.elements;
  const noun =
    assignee.kind === 'TupleExpr' ? 'tuple' : assignee.kind === 'ArrayExpr' ? 'slice' : 'tuple struct or variant';
  const [first, ...others] = elements.filter(
    (element) => element.kind === 'RangeExpr' && !element.start && !element.end,
  );
  for (const { span } of others) session.report(repeatedRest(span, first.span, noun));
  for (const element of elements) checkAssigneeRests(session, element);
}

/** A macro call counts, since it may expand to one. */
export function hasNeverPattern(pattern: Pattern): boolean {
  let found = false;
  walk(pattern, (node) => {
    found ||= node.kind === 'NeverPattern' || node.kind === 'MacroCall';
  });
  return found;
}
