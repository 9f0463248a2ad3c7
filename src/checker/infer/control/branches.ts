import type { Arm, IfExpr, MatchExpr } from '../../syntax/ast/index.js';
import { Has, has, isUnit, type Type } from '../../types/index.js';
import { Merge } from '../coercion/merge.js';
import type { BodyContext } from '../context.js';
import { checkHasType, demandSubtype } from '../demand.js';
import { type Expectation, expectedType, forBranches } from '../expectation.js';
import { checkExpr } from '../expressions/check.js';
import { checkPlace } from '../expressions/mutability.js';
import { checkTopPattern } from '../patterns/check.js';
import { blockAsExpr, explicitRefIn } from '../syntax.js';
import { afterBoth, afterEither, type Divergence, divergenceAt, warnIfUnreachable } from './divergence.js';

export function checkIf(bx: BodyContext, expr: IfExpr, given: Expectation): Type {
  const conditionType = checkHasType(bx, expr.condition, bx.cx.bool);
  warnIfUnreachable(bx, expr.condition, expr.consequent.span, 'block in `if` or `while` expression');
  const afterCondition = bx.divergence;
  const expectation = forBranches(bx, given);
  const consequent = blockAsExpr(expr.consequent);

  bx.divergence = null;
  const consequentType = checkExpr(bx, consequent, expectation);
  const afterConsequent = bx.divergence;
  bx.divergence = null;
  const alternativeType = expr.alternative && checkExpr(bx, expr.alternative, expectation);
  bx.divergence = afterBoth(afterCondition, afterEither(afterConsequent, bx.divergence));

  const branches = new Merge(bx, expectedType(bx, expectation) ?? bx.newType(expr.span));
  branches.add(consequent, consequentType, { kind: 'then' });
  if (expr.alternative && alternativeType) branches.add(expr.alternative, alternativeType, { kind: 'else', expr });
  else branches.addUnit(expr.span, { kind: 'no-else', expr });
  return has(conditionType, Has.Error) ? bx.cx.error : branches.result;
}

export function checkMatch(bx: BodyContext, expr: MatchExpr, given: Expectation): Type {
  const { arms, scrutinee } = expr;
  const type = checkScrutinee(bx, expr);
  if (arms.length === 0) {
    bx.divergence = afterBoth(bx.divergence, divergenceAt(expr.span));
    return bx.cx.never;
  }
  const afterScrutinee = warnOfUnreachableArms(bx, arms);
  for (const { pattern } of arms) checkTopPattern(bx, pattern, type, { span: scrutinee.span, value: scrutinee });

  const expectation = forBranches(bx, given);
  const wanted = expectedType(bx, expectation);
  // Where `()` is wanted, arms that agree on another type get one error between them.
  const bodies = new Merge(bx, wanted && !isUnit(wanted) ? wanted : bx.newType(expr.span));
  let allDiverge = true;
  let allWarned = true;
  for (const [index, { guard, body }] of arms.entries()) {
    bx.divergence = null;
    if (guard) checkHasType(bx, guard, bx.cx.bool);
    allWarned &&= body !== null;
    if (!body) continue;
    bx.divergence = null;
    bodies.add(body, checkExpr(bx, body, expectation), { kind: 'arm', expr, index });
    const after = bx.divergence as Divergence | null;
    allDiverge &&= after !== null;
    allWarned &&= after?.warned ?? false;
  }
  const label = 'any code following this `match` expression is unreachable, as all arms diverge';
  bx.divergence = afterBoth(afterScrutinee, allDiverge ? { span: expr.span, label, warned: allWarned } : null);
  return bodies.result;
}

function checkScrutinee(bx: BodyContext, { scrutinee, arms }: MatchExpr): Type {
  const borrow = explicitRefIn(arms.map((arm) => arm.pattern));
  if (borrow || arms.length === 0) return checkPlace(bx, scrutinee, null, borrow === 'mutable');
  const type = bx.newType(scrutinee.span);
  const found = checkExpr(bx, scrutinee, null);
  if (found.kind === 'never') bx.adjust(scrutinee, [{ kind: 'never-to-any', target: type }]);
  else demandSubtype(bx, scrutinee.span, type, found);
  return type;
}

/** Returns the divergence of the scrutinee. */
function warnOfUnreachableArms(bx: BodyContext, arms: readonly Arm[]): Divergence | null {
  for (const { body } of arms) if (body) warnIfUnreachable(bx, body, body.span, 'arm');
  return bx.divergence;
}
