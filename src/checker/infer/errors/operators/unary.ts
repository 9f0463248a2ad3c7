import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { UnaryExpr } from '../../../syntax/ast/index.js';
import { Has, has, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { VERBOSE } from '../advice.js';
import { suggestParenthesizingStatement } from '../places.js';
import { noteMissingImpls, suggestOperatorBounds, unmetLeavesOf } from './impls.js';

export function explainUnaryOperator(bx: BodyContext, expr: UnaryExpr, type: Type): DiagnosticBuilder {
  const { operator, operand, span } = expr;
  const fault = `cannot apply unary operator \`${operator}\``;
  const diagnostic = error(`${fault} to type \`${bx.print(type)}\``, 'E0600').primary(span, fault);
  const unmet = unmetLeavesOf(bx, bx.cx.traitRef(bx.cx.langItem(operator === '!' ? 'not' : 'neg'), [type]), span);
  if (has(type, Has.TypeParam)) suggestOperatorBounds(bx, diagnostic, unmet, null);
  if (suggestParenthesizingStatement(bx, diagnostic, expr)) return diagnostic;
  if (type.kind !== 'int') return noteMissingImpls(bx, diagnostic, unmet);
  diagnostic.note('unsigned values cannot be negated');
  if (operand.kind === 'LiteralExpr' && operand.literal.text === '1') {
    const parent = bx.parents.of(expr);
    diagnostic.suggest(
      parent?.kind === 'CastExpr' ? parent.span : span,
      `${type.name}::MAX`,
      `you may have meant the maximum value of \`${type.name}\``,
      VERBOSE,
    );
  }
  return diagnostic;
}
