import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { endOf, type Span, startOf } from '../../../../source/span.js';
import type { Expr } from '../../../syntax/ast/index.js';
import { PREFIX, precedenceOf } from '../../../syntax/precedence.js';

export { CERTAIN, VERBOSE } from '../../../session/styles.js';

export function wrapping(span: Span, before: string, after: string): Edit[] {
  return [
    { span: startOf(span), replacement: before },
    { span: endOf(span), replacement: after },
  ].filter(({ replacement }) => replacement !== '');
}

/** Puts an operator such as `&` or `*` before an expression, with parentheses if it needs them. */
export function prefixing(expr: Expr, operator: string): Edit[] {
  const needsParens = precedenceOf(expr) < PREFIX && expr.kind !== 'ClosureExpr';
  return needsParens ? wrapping(expr.span, `${operator}(`, ')') : wrapping(expr.span, operator, '');
}
