// Hints that the code around the path is mistyped, so that it was never meant to be a path.

import { contains, sameRange, startOf, textOf } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import { type Expr, type Node, pathText, walk } from '../../../syntax/ast/index.js';
import { textBefore } from '../../../syntax/source-text.js';
import { spanBetween } from '../../../syntax/spans.js';
import { ROLES } from '../../late/roles.js';
import { defOfRes, type Res } from '../../res.js';
import type { Hint } from './bad-path.js';

export const fieldLeftOutOfPattern: Hint = (report, { w, isLone, role, ident: { name }, res }) => {
  if (!isLone || role !== 'value' || res) return;
  for (const pattern of w.frame.withinItem().flatMap(({ partialPatterns }) => partialPatterns ?? [])) {
    const def = defOfRes(w.tables.ofPath(pattern.path).base);
    if (!def?.children.some((field) => field.kind === 'field' && field.name === name)) continue;
    report.label(pattern.span, `this pattern doesn't include \`${name}\`, which is available in \`${def.name}\``);
  }
};

export const restOfSlice: Hint = (report, { parent, isLone, text }) => {
  if (parent?.kind !== 'RangePattern' || !isLone || (parent.start && parent.end)) return;
  const message = `if you meant to collect the rest of the slice in \`${text}\`, use the at operator`;
  report.suggest(parent.span, `${text} @ ..`, message, VERBOSE);
};

function nameOf(expr: Expr | null): string | null {
  return expr?.kind === 'PathExpr' ? pathText(expr.path) : null;
}

export const rangeDestructuring: Hint = (report, { parent, res, w, isLone }) => {
  if (parent?.kind !== 'RangePattern' || res || !isLone) return;
  const { start, end, operator, span } = parent;
  if ((start && !nameOf(start)) || (end && !nameOf(end))) return;
  const fields = Object.entries({ start: nameOf(start), end: nameOf(end) }).flatMap(([field, name]) =>
    name ? (name === field ? name : `${field}: ${name}`) : [],
  );
  const type = `Range${start ? (end ? '' : 'From') : 'To'}${operator === '..' ? '' : 'Inclusive'}`;
  const isInScope = w.scope.module.find(type, 'type') !== undefined;
  report
    .note('range patterns match against the start and end of a range; to bind the components, use a struct pattern')
    .suggest(
      span,
      `${isInScope ? '' : 'std::ops::'}${type} { ${fields.join(', ')} }`,
      'if you meant to destructure a range use a struct pattern',
      VERBOSE,
    );
};

export const callInPattern: Hint = (report, { role, res }) => {
  if (role !== 'tuple-pattern' || defOfRes(res)?.kind !== 'function') return;
  report.message = 'expected a pattern, found a function call';
  report.note('function calls are not allowed in patterns: <https://doc.rust-lang.org/book/ch19-00-patterns.html>');
};

function looksLikePattern(expr: Expr): boolean {
  const allowed = /^(Path|Call|Tuple|Array|Struct|Literal|Underscore|Range|Borrow|Paren|Unary)Expr$/;
  let fits = true;
  walk(expr, ({ kind }) => {
    fits &&= !kind.endsWith('Expr') || allowed.test(kind);
  });
  return fits;
}

export const missingLetInCondition: Hint = (report, { w, role, span }) => {
  if (role !== 'value') return false;
  const conditions = w.ancestors.flatMap((node) =>
    node.kind === 'IfExpr' || node.kind === 'WhileExpr' ? node.condition : [],
  );
  const condition = conditions.findLast((each) => contains(each.span, span));
  if (condition?.kind !== 'AssignExpr' || !contains(condition.left.span, span) || !looksLikePattern(condition.left))
    return false;
  return report.suggest(startOf(condition.span), 'let ', 'you might have meant to use pattern matching', VERBOSE);
};

export const missingLet: Hint = (report, { w, parent, node, isLone, span, ident }) => {
  if (parent?.kind !== 'AssignExpr' || parent.left !== node || !isLone || span.expansion) return false;
  if (w.ancestor(2)?.kind !== 'ExprStatement') return false;
  // `letx = 1;`
  const joined = /^let_?(\w+)$/.exec(ident.name);
  if (joined)
    return report.suggest(span, `let ${joined[1]}`, 'you might have meant to introduce a new binding', VERBOSE);
  return report.suggest(startOf(span), 'let ', 'you might have meant to introduce a new binding', VERBOSE);
};

function couldBeValue(res: Res, written: string): boolean {
  if (res.kind !== 'def') return res.kind === 'local' || res.kind === 'primitive' || res.kind === 'self-constructor';
  return res.def.kind === 'function'
    ? written.endsWith(')')
    : /constructor|associated-function|const$/.test(res.def.kind);
}

export const colonMeantAsEquals: Hint = (report, { w, res, span, role }) => {
  const statement = role === 'type' ? w.enclosing('LetStatement') : null;
  if (
    !statement?.type ||
    statement.init ||
    !res ||
    !contains(statement.type.span, span) ||
    !couldBeValue(res, textOf(span))
  )
    return;
  report.suggest(spanBetween(statement.pattern.span, statement.type.span), ' = ', 'use `=` if you meant to assign', {
    style: 'inline-message',
  });
};

export const rangeMeantAsField: Hint = (report, { w, span, role }) => {
  const range = w.ancestors.findLast((node: Node) => node.kind === 'RangeExpr');
  if (role !== 'value' || range?.kind !== 'RangeExpr' || !range.start || range.end?.span.start !== span.start)
    return false;
  if (range.start.kind === 'LiteralExpr' || !textBefore(span).endsWith('..') || range.start.span.end + 2 !== span.start)
    return false;
  return report.suggest(
    spanBetween(range.start.span, span),
    '.',
    'you might have meant to write `.` instead of `..`',
    VERBOSE,
  );
};

/** `let x = u8;` */
export const equalsMeantAsColon: Hint = (report, { w, role, res, span }) => {
  const statement = w.enclosing('LetStatement');
  if (
    role !== 'value' ||
    !res ||
    !ROLES.type.accepts(res) ||
    !statement?.init ||
    !sameRange(statement.init.span, span) ||
    statement.type
  )
    return false;
  return report.suggest(
    spanBetween(statement.pattern.span, span),
    ': ',
    'you might have meant to use `:` for type annotation',
    VERBOSE,
  );
};
