import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { type Span, startOf, withRange } from '../../../source/span.js';
import type { BodyResults } from '../../infer/results.js';
import type { Def } from '../../resolve/index.js';
import { isVisibleFrom } from '../../resolve/index.js';
import { findSimilarName } from '../../session/similar-name.js';
import { CERTAIN, CERTAIN_INLINE } from '../../session/styles.js';
import { type IdentPattern, type LiteralExpr, walk, withoutParens } from '../../syntax/ast/index.js';
import { describeItem, peelRefs, type Type } from '../../types/index.js';
import { wrapping } from '../edits.js';
import type { LateContext } from '../late-context.js';
import type { Access, Flow, Variable } from './flow.js';
import { bindingSpan } from './places.js';

/** `a`, or `a.b` for the part of it that a closure captures. */
function nameOf({ local, part }: Variable): string {
  let [name, owner] = [local.ident.name, part?.place.localType];
  for (const step of part?.place.projections ?? []) {
    if (step.kind === 'field') name += `.${owner?.kind === 'adt' ? owner.def.children[step.index].name : step.index}`;
    owner = step.type;
  }
  return name;
}

export function explainUnused(
  cx: LateContext,
  results: BodyResults,
  flow: Flow,
  variable: Variable,
): DiagnosticBuilder {
  const { name } = variable.local.ident;
  const { patterns } = variable;
  const diagnostic = warning(`unused variable: \`${name}\``);
  for (const pattern of patterns) diagnostic.primary(bindingSpan(pattern));
  for (const { span } of literalsNaming(flow, name)) {
    diagnostic.label(span, 'you might have meant to use string interpolation in this string literal');
    diagnostic.suggestEdits(
      wrapping(span, 'format!(', ')'),
      'string interpolation only works in `format!` invocations',
      CERTAIN_INLINE,
    );
  }
  const isShorthand = (pattern: IdentPattern) => {
    const parent = cx.parentOf(pattern);
    return parent?.kind === 'PatternField' && parent.shorthand;
  };
  if (patterns.some(isShorthand)) {
    const edits = patterns.map((pattern) => ({
      span: pattern.span,
      replacement: isShorthand(pattern) ? `${name}: _` : '_',
    }));
    return diagnostic.suggestEdits(edits, 'try ignoring the field', CERTAIN_INLINE);
  }
  if (patterns.some(({ span }) => span.expansion)) {
    return diagnostic.help(`\`${name}\` is captured in macro and introduced a unused variable`, patterns[0].span);
  }
  if (variable.origin !== 'parameter')
    suggestSimilarPattern(cx, diagnostic, patterns[0], results.localTypes.get(variable.local));
  const edits = patterns.map((pattern) => ({ span: bindingSpan(pattern), replacement: `_${name}` }));
  return diagnostic.suggestEdits(edits, 'if this is intentional, prefix it with an underscore', CERTAIN_INLINE);
}

/** The strings that hold `{name}` or `{name:..}`. */
function literalsNaming({ owner }: Flow, name: string): LiteralExpr[] {
  const literals: LiteralExpr[] = [];
  walk(owner, (node) => {
    const text = node.kind === 'LiteralExpr' && node.literal.kind === 'str' ? node.literal.text : '';
    if (node.kind === 'LiteralExpr' && (text.includes(`{${name}}`) || text.includes(`{${name}:`))) literals.push(node);
    return node === owner || !(node.kind.endsWith('Item') || node.kind === 'ClosureExpr');
  });
  return literals;
}

/** A binding that was meant to be a unit variant, a unit struct or a constant. */
function suggestSimilarPattern(
  cx: LateContext,
  diagnostic: DiagnosticBuilder,
  pattern: IdentPattern,
  type?: Type,
): void {
  if (!type) return;
  const bare = peelRefs(type);
  const variants = bare.kind === 'adt' ? cx.types.variantsOf(bare.def).filter(({ shape }) => shape === 'unit') : [];
  const constants = cx.program.local.defs.filter(
    (def) => def.kind === 'const' && isVisibleFrom(def.visibility, cx.itemAt(pattern)) && cx.types.typeOf(def) === type,
  );
  const meant =
    pickSimilar(
      variants.map(({ def }) => def),
      pattern,
    ) ?? pickSimilar(constants, pattern);
  if (!meant) return;
  const message = `you might have meant to pattern match on the similarly named ${describeItem(meant)} \`${meant.name}\``;
  const isInPrelude = meant.crate.isStd && meant.name === 'None';
  diagnostic.suggest(
    pattern.span,
    isInPrelude ? 'std::prelude::v1::None' : cx.types.printPath(meant, 'full'),
    message,
    { style: 'verbose' },
  );
}

function pickSimilar(candidates: readonly Def[], { ident }: IdentPattern): Def | null {
  const similar = findSimilarName(
    candidates.map(({ name }) => name),
    ident.name,
  );
  return candidates.find(({ name }) => name === similar) ?? null;
}

export function explainAssignedOnly({ local, patterns }: Variable): DiagnosticBuilder {
  const { name } = local.ident;
  return warning(`variable \`${name}\` is assigned to, but never used`)
    .primary(bindingSpan(patterns[0]))
    .note(`consider using \`_${name}\` instead`);
}

export function explainIdleCapture(variable: Variable, span: Span): DiagnosticBuilder {
  return warning(`value captured by \`${nameOf(variable)}\` is never read`)
    .primary(span)
    .help('did you mean to capture by reference instead?');
}

export function explainDeadWrite(
  cx: LateContext,
  variable: Variable,
  { kind, node }: Access,
  span: Span,
): DiagnosticBuilder {
  const isPassed = kind === 'bind' && variable.origin === 'parameter';
  const diagnostic = warning(`value ${isPassed ? 'passed' : 'assigned'} to \`${nameOf(variable)}\` is never read`);
  diagnostic.primary(span);
  const param = variable.origin === 'parameter' ? cx.parentOf(variable.patterns[0]) : null;
  const borrow = kind === 'assign' && node.kind === 'AssignExpr' ? withoutParens(node.right) : null;
  if (param?.kind !== 'Param' || param.type.kind !== 'ReferenceType' || borrow?.kind !== 'BorrowExpr') {
    return diagnostic.help('maybe it is overwritten before being read?');
  }
  const [pattern] = variable.patterns;
  const edits = [
    ...(param.type.mutable ? [] : [{ span: startOf(param.type.type.span), replacement: 'mut ' }]),
    { span: withRange(pattern.span, pattern.span.start, pattern.ident.span.start), replacement: '' },
    { span: startOf(node.span), replacement: '*' },
    { span: withRange(borrow.span, borrow.span.start, borrow.operand.span.start), replacement: '' },
  ];
  const message =
    'you might have meant to mutate the pointed at value being passed in, instead of changing the reference in the local binding';
  return diagnostic.suggestEdits(edits, message, { ...CERTAIN, applicability: 'maybe-incorrect' });
}
