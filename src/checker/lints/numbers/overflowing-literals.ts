import type { Expr, LiteralExpr } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/index.js';
import { limitsOf } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { explainInfinite, explainOverflow } from './explain-overflow.js';

const LARGEST_FLOAT: Readonly<Record<string, number>> = {
  f16: 65519.999,
  f32: 3.4028235677973362e38,
  f64: Number.MAX_VALUE,
};

export const overflowingLiterals: LateLint = {
  names: ['overflowing_literals'],
  checks: {
    LiteralExpr(cx, literal) {
      const { kind, text } = literal.literal;
      if (kind === 'float' || (kind === 'int' && text.length > 2)) checkLiteral(cx, literal);
    },
  },
};

function checkLiteral(cx: LateContext, literal: LiteralExpr): void {
  const parsed = literalValue(literal.literal);
  const type = cx.typeOf(literal);
  if (parsed.kind === 'float' && type.kind === 'float' && parsed.value > LARGEST_FLOAT[type.name]) {
    cx.lint('overflowing_literals', literal, explainInfinite(literal, type));
  }
  if (parsed.kind !== 'int' || type.kind !== 'int') return;
  const negation = negationOf(cx, literal);
  const value = negation ? -parsed.value : parsed.value;
  const { min, max } = limitsOf(type);
  if (min <= value && value <= max) return;
  cx.lint(
    'overflowing_literals',
    literal,
    explainOverflow(cx, { literal, type, value, span: (negation ?? literal).span }),
  );
}

/** The `-` before the literal, unless a second one cancels it. */
function negationOf(cx: LateContext, literal: LiteralExpr): Expr | null {
  const minuses: Expr[] = [];
  for (let outer = cx.userOf(literal); outer?.kind === 'UnaryExpr' && outer.operator === '-'; outer = cx.userOf(outer))
    minuses.push(outer);
  return minuses.length % 2 === 1 ? minuses[0] : null;
}
