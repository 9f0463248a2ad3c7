// The places where a pattern meets a value.

import { sameRange } from '../../../source/span.js';
import type { Block, Expr, LetExpr, LetStatement, Param, Pattern } from '../../syntax/ast/index.js';
import { matchesNothing } from '../../syntax/ast/index.js';
import { Has, has, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { checkBlock } from '../control/blocks.js';
import { afterBoth, divergenceAt, warnIfUnreachable } from '../control/divergence.js';
import { checkCoercible } from '../demand.js';
import { elseMustDiverge } from '../errors/exits.js';
import { reportSubtypeFault } from '../errors/mismatch/report.js';
import { checkPlace } from '../expressions/mutability.js';
import { explicitRefIn } from '../syntax.js';
import { checkTopPattern } from './check.js';

export function checkLetStatement(bx: BodyContext, statement: LetStatement): void {
  const { pattern, init, type: written } = statement;
  const declared = bx.record(statement, written ? bx.lower(written) : bx.newType(pattern.span));
  const found = init && checkInitializer(bx, pattern, init, declared);
  const origin = written ? { span: written.span, value: null } : { span: init?.span ?? null, value: init };
  const isWrong = found !== null && has(found, Has.Error);
  checkTopPattern(bx, pattern, isWrong ? bx.record(statement, found) : declared, origin);
  if (statement.else) checkElseBlock(bx, statement.else);
  divergeIfNever(bx, pattern);
}

/** A `ref` binding must point into the value itself, not into a coerced copy of it. */
function checkInitializer(bx: BodyContext, pattern: Pattern, init: Expr, declared: Type): Type {
  const borrow = explicitRefIn([pattern]);
  if (!borrow) return checkCoercible(bx, init, declared);
  const found = checkPlace(bx, init, null, borrow === 'mutable');
  const mismatch = bx.inference.equate(declared, found);
  if (mismatch) reportSubtypeFault(bx, { expr: init, expected: declared, found, mismatch });
  return found;
}

function checkElseBlock(bx: BodyContext, block: Block): void {
  const before = bx.divergence;
  const found = checkBlock(bx, block, null);
  const mismatch = bx.inference.subtype(bx.cx.never, found);
  if (mismatch) bx.report(elseMustDiverge(bx, { span: block.span, expected: bx.cx.never, found, mismatch }));
  bx.divergence = before;
}

export function checkLetExpr(bx: BodyContext, expr: LetExpr): Type {
  const { pattern, scrutinee } = expr;
  warnIfUnreachable(bx, expr, expr.span, 'block in `let` expression');
  const declared = bx.newType(pattern.span);
  const found = checkInitializer(bx, pattern, scrutinee, declared);
  checkTopPattern(bx, pattern, has(found, Has.Error) ? found : declared, { span: scrutinee.span, value: scrutinee });
  divergeIfNever(bx, pattern);
  return expr.recovered ? bx.taint() : bx.cx.bool;
}

export function checkParam(bx: BodyContext, param: Param, type: Type): void {
  const isWritten = param.type.kind !== 'InferType' || !sameRange(param.type.span, param.pattern.span);
  bx.record(param, type);
  if (bx.frame.def !== bx.owner) bx.requireWellFormed(type, param.span);
  checkTopPattern(bx, param.pattern, type, {
    span: isWritten ? param.type.span : param.pattern.span,
    value: null,
    param,
  });
  bx.requireSized(type, isWritten ? param.type.span : param.pattern.span, { kind: 'sizedArgument', param });
  divergeIfNever(bx, param.pattern);
}

function divergeIfNever(bx: BodyContext, pattern: Pattern): void {
  if (!bx.session.features.has('never_patterns') || !matchesNothing(pattern)) return;
  bx.divergence = afterBoth(
    bx.divergence,
    divergenceAt(pattern.span, 'any code following a never pattern is unreachable'),
  );
}
