import type { Span } from '../../../source/span.js';
import type { BreakTarget } from '../../resolve/index.js';
import { type Block, type BlockExpr, type Statement, tailOf } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import { Merge } from '../coercion/merge.js';
import type { BodyContext, Breakable } from '../context.js';
import { checkHasType, demandSubtype } from '../demand.js';
import { type Expectation, expectedType, expecting } from '../expectation.js';
import { checkExpr } from '../expressions/check.js';
import { checkLetStatement } from '../patterns/declarations.js';
import { afterBoth, warnIfUnreachable } from './divergence.js';

/** `labeled` is the expression that a `break` may name. */
export function checkBlock(
  bx: BodyContext,
  block: Block,
  expectation: Expectation,
  labeled: BlockExpr | null = null,
): Type {
  const values = new Merge(bx, expectedType(bx, expectation) ?? bx.newType(block.span));
  const before = bx.divergence;
  if (!labeled) checkContents(bx, block, expectation, values);
  else if (withBreakable(bx, labeled, values, () => checkContents(bx, block, expectation, values)))
    bx.divergence = before;
  return bx.record(block, values.result);
}

/** For the body of a loop. */
export function checkUnitBlock(bx: BodyContext, block: Block): void {
  const type = checkBlock(bx, block, expecting(bx.cx.unit));
  if (type.kind !== 'never') demandSubtype(bx, block.span, bx.cx.unit, type);
}

/** Runs `check` with `node` as a target for `break`. Returns whether some `break` that can be reached leaves it. */
export function withBreakable(bx: BodyContext, node: BreakTarget, values: Merge | null, check: () => void): boolean {
  const breakable: Breakable = { node, frame: bx.frame, values, isLeft: false };
  bx.breakables.push(breakable);
  check();
  bx.breakables.pop();
  return breakable.isLeft;
}

function checkContents(bx: BodyContext, block: Block, expectation: Expectation, values: Merge): void {
  const tail = tailOf(block);
  const count = block.statements.length - (tail ? 1 : 0);
  for (let index = 0; index < count; index++) checkStatement(bx, block.statements[index]);
  if (tail) values.add(tail, checkExpr(bx, tail, expectation), { kind: 'tail', block });
  else if (!bx.divergence) values.addUnit(returnTypeSpanFor(bx, block) ?? block.span, { kind: 'no-tail', block });
}

/** A function's body that gives no value is blamed at the return type. */
export function returnTypeSpanFor({ owner: { node, parent } }: BodyContext, block: Block): Span | null {
  return node.kind === 'FnItem' && node.body === block && !node.header.coroutine && parent?.kind !== 'trait'
    ? node.returnSpan
    : null;
}

function checkStatement(bx: BodyContext, statement: Statement): void {
  if (statement.kind !== 'LetStatement' && statement.kind !== 'ExprStatement') return;
  warnIfUnreachable(bx, statement.kind === 'ExprStatement' ? statement.expr : statement, statement.span, 'statement');
  const before = bx.divergence;
  bx.divergence = null;
  if (statement.kind === 'LetStatement') checkLetStatement(bx, statement);
  else if (statement.semicolon) checkExpr(bx, statement.expr, null);
  else checkHasType(bx, statement.expr, bx.cx.unit);
  bx.divergence = afterBoth(bx.divergence, before);
}
