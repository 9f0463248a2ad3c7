import type { BreakExpr, ContinueExpr, ForExpr, LoopExpr, WhileExpr } from '../../syntax/ast/index.js';
import { findAncestorInSameContext } from '../../syntax/spans.js';
import { causeAt } from '../../traits/index.js';
import type { Type } from '../../types/index.js';
import { Merge } from '../coercion/merge.js';
import type { BodyContext, Breakable } from '../context.js';
import { checkHasType } from '../demand.js';
import { type Expectation, expectedType, expecting } from '../expectation.js';
import { checkExpr } from '../expressions/check.js';
import { checkTopPattern } from '../patterns/check.js';
import { checkUnitBlock, withBreakable } from './blocks.js';
import { afterBoth, divergenceAt, warnIfUnreachable } from './divergence.js';
import { checkOperand, projectionOf } from './protocols.js';

export function checkLoop(bx: BodyContext, expr: LoopExpr, expectation: Expectation): Type {
  const values = new Merge(bx, expectedType(bx, expectation) ?? bx.newType(expr.body.span));
  const isLeft = withBreakable(bx, expr, values, () => checkUnitBlock(bx, expr.body));
  bx.divergence = isLeft ? null : afterBoth(bx.divergence, divergenceAt(expr.span));
  return values.result;
}

export function checkWhile(bx: BodyContext, expr: WhileExpr): Type {
  withBreakable(bx, expr, null, () => {
    checkHasType(bx, expr.condition, bx.cx.bool);
    warnIfUnreachable(bx, expr.condition, expr.body.span, 'block in `if` or `while` expression');
    bx.divergence = null;
    checkUnitBlock(bx, expr.body);
  });
  bx.divergence = null;
  return bx.cx.unit;
}

export function checkFor(bx: BodyContext, expr: ForExpr): Type {
  const { iterable, pattern, body } = expr;
  if (expr.await) bx.session.unsupported('`for await`', expr.span);
  const trait = bx.cx.langItem('IntoIterator');
  const cause = causeAt(findAncestorInSameContext(iterable.span, expr.span) ?? iterable.span, 'forLoop');
  const type = checkOperand(bx, iterable, trait, cause);
  warnIfUnreachable(bx, expr, iterable.span, 'call');
  const afterIterable = bx.divergence;
  bx.results.impliedTypes.set(expr.id, projectionOf(bx, trait, 'IntoIter', type, cause));
  const item = projectionOf(bx, trait, 'Item', type, cause);
  checkTopPattern(bx, pattern, item, { span: iterable.span, value: iterable });
  bx.divergence = null;
  withBreakable(bx, expr, null, () => checkUnitBlock(bx, body));
  bx.divergence = afterIterable;
  return bx.cx.unit;
}

export function checkBreak(bx: BodyContext, expr: BreakExpr): Type {
  const { value } = expr;
  const target = targetOf(bx, expr);
  if (!target) {
    if (value) checkExpr(bx, value, expecting(bx.cx.error));
    return bx.cx.error;
  }
  const { values } = target;
  if (value) {
    const type = checkExpr(bx, value, expecting(values?.expected ?? bx.cx.error));
    values?.add(value, type, { kind: 'break', expr });
  } else values?.addUnit(expr.span, { kind: 'break', expr });
  target.isLeft ||= bx.divergence === null;
  return bx.cx.never;
}

export function checkContinue(bx: BodyContext, expr: ContinueExpr): Type {
  const target = targetOf(bx, expr);
  return target && target.node.kind !== 'BlockExpr' ? bx.cx.never : bx.cx.error;
}

/** A jump that has none has been reported, by resolution or by `checkJumpPlacement`. */
function targetOf(bx: BodyContext, jump: BreakExpr | ContinueExpr): Breakable | null {
  const id = bx.resolutions.targetOf(jump)?.id;
  return bx.breakables.findLast(({ node, frame }) => node.id === id && frame === bx.frame) ?? null;
}
