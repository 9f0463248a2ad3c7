import type { Span } from '../../../../source/span.js';
import { type Arm, type Expr, NONE } from '../../ast/index.js';
import { isBlockLike } from '../../precedence.js';
import {
  abandonArms,
  explainMissingArms,
  hintArrowAfterGuard,
  IN_ARM,
  recoverArmEnd,
  recoverArrow,
  recoverParenthesizedGuard,
  recoverUnbracedStatements,
} from '../../recovery/expressions/arms.js';
import { skipBlockLabel } from '../../recovery/expressions/blocks.js';
import { labelFailure, orReport } from '../../recovery/skipping.js';
import { spanTo } from '../../spans.js';
import { hasNeverPattern } from '../../validate/patterns.js';
import { parseInnerAttributes, parseOuterAttributes } from '../attributes.js';
import { fail } from '../failure.js';
import type { Parser } from '../parser.js';
import { parsePatternIn } from '../patterns.js';
import { parseCondition } from './conditions.js';
import { BEFORE_BLOCK, IN_GUARD, IN_STATEMENT } from './context.js';
import { errorExpr } from './nodes.js';
import { parseExprIn } from './operators.js';

export function parseMatch(p: Parser): Expr {
  const start = p.bump().span;
  return parseMatchArms(p, start, parseExprIn(p, BEFORE_BLOCK), false);
}

export function parseMatchArms(p: Parser, start: Span, scrutinee: Expr, postfix: boolean): Expr {
  if (p.at('lifetime')) skipBlockLabel(p);
  if (!p.eat('{')) fail(explainMissingArms(p, start));
  const attrs = parseInnerAttributes(p, NONE);
  const arms: Arm[] = [];
  while (!p.at('}') && !p.atEnd) arms.push(orReport(p, parseArm) ?? abandonArms(p));
  p.bump();
  return { kind: 'MatchExpr', id: p.id(), span: p.since(start), attrs, scrutinee, arms, postfix };
}

function parseArm(p: Parser): Arm {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const written = parsePatternIn(p, 'arm');
  const { pattern, guard } = recoverParenthesizedGuard(p, written) ?? { pattern: written, guard: parseGuard(p) };
  const atArrow = p.check('=>') || p.at('=') || p.at('->');
  if (!atArrow && (p.at(',') || p.at('}') || hasNeverPattern(pattern))) {
    const span = p.since(start);
    if (!p.eat(',') && !p.check('}')) recoverArmEnd(p, null);
    else if (!hasNeverPattern(pattern) || pattern.kind === 'MacroCall') p.gate('bodiless-arm', span);
    return { kind: 'Arm', id: p.id(), span, attrs, pattern, guard, body: null };
  }
  if (!p.eat('=>')) recoverArrow(p);
  const body = parseArmBody(p);
  return { kind: 'Arm', id: p.id(), span: spanTo(start, body.end), attrs, pattern, guard, body: body.expr };
}

function parseGuard(p: Parser): Expr | null {
  return (
    p.eatKeyword('if') &&
    p.explaining(
      () => parseCondition(p, IN_GUARD),
      (diagnostic) => hintArrowAfterGuard(p, diagnostic),
    )
  );
}

/** From just after the arrow, to just after the comma. */
function parseArmBody(p: Parser): { expr: Expr; end: Span } {
  const arrow = p.previous.span;
  const first = p.token.span;
  const expr = labelFailure(p, arrow, IN_ARM, () => parseExprIn(p, IN_STATEMENT));
  const end = p.previous.span;
  if (isBlockLike(expr) || p.at('}')) p.eatQuietly(',');
  else if (p.at(';') && recoverUnbracedStatements(p, arrow, expr))
    return { expr: errorExpr(p, p.since(expr.span)), end };
  else if (!p.eat(',') && !p.check('}')) recoverArmEnd(p, { arrow, first, expr });
  return { expr, end };
}
