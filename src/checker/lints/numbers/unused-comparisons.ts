import { warning } from '../../../diagnostics/builder.js';
import { type Expr, withoutParens } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/index.js';
import { limitsOf } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';

const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export const unusedComparisons: LateLint = {
  names: ['unused_comparisons'],
  checks: {
    BinaryExpr(cx, comparison) {
      const { left, right, operator } = comparison;
      if (!(operator in MIRRORED)) return;
      const isIdle =
        withoutParens(left).kind === 'LiteralExpr'
          ? isDecided(cx, right, MIRRORED[operator], left)
          : isDecided(cx, left, operator, right);
      if (isIdle)
        cx.lint(
          'unused_comparisons',
          comparison,
          warning('comparison is useless due to type limits').primary(comparison.span),
        );
    },
  },
};

/** Whether `operand operator limit` has one answer for every value of the operand's type. */
function isDecided(cx: LateContext, operand: Expr, operator: string, limit: Expr): boolean {
  const literal = withoutParens(limit);
  if (literal.kind !== 'LiteralExpr' || literal.literal.kind !== 'int') return false;
  const [parsed, type] = [literalValue(literal.literal), cx.typeOf(operand)];
  if (parsed.kind !== 'int' || type.kind !== 'int') return false;
  const { min, max } = limitsOf(type);
  return operator === '<' || operator === '>=' ? parsed.value <= min || parsed.value > max : parsed.value >= max;
}
