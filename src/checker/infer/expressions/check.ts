import type { Expr } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import { checkCall, checkMethodCall } from '../calls/calls.js';
import { checkAscription, checkCast } from '../casts/casts.js';
import { checkAsyncBlock, checkClosure, checkConstBlock } from '../closures/closures.js';
import type { BodyContext } from '../context.js';
import { checkBlock } from '../control/blocks.js';
import { checkIf, checkMatch } from '../control/branches.js';
import { afterBoth, divergenceAt, warnIfUnreachable } from '../control/divergence.js';
import { checkBreak, checkContinue, checkFor, checkLoop, checkWhile } from '../control/loops.js';
import { checkAwait, checkTry } from '../control/protocols.js';
import { checkReturn, checkYield } from '../control/returns.js';
import type { Expectation } from '../expectation.js';
import { checkLetExpr } from '../patterns/declarations.js';
import { type BareExpr, bare } from '../syntax.js';
import { checkArray, checkRange, checkRepeat, checkTuple } from './aggregates.js';
import { checkInlineAsm } from './asm.js';
import { checkAssignment } from './assignments.js';
import { checkField } from './fields.js';
import { checkFormatArgs } from './format-args.js';
import { checkIndex } from './indexing.js';
import { bytesType, checkLiteral } from './literals.js';
import { checkOffsetOf } from './offset-of.js';
import { checkBinary, checkCompoundAssignment } from './operators.js';
import { checkPathExpr } from './paths.js';
import { isRead } from './place-syntax.js';
import { checkStructLiteral } from './structs.js';
import { checkBorrow, checkUnary } from './unary.js';

/** Infers and records the type of an expression. */
export function checkExpr(bx: BodyContext, written: Expr, expectation: Expectation): Type {
  const expr = bare(written);
  warnIfUnreachable(bx, expr, expr.span, 'expression');
  const before = bx.divergence;
  bx.divergence = null;
  const type = bx.inference.resolve(inferExpr(bx, expr, expectation));
  if (bx.divergence) warnIfNotCompleted(bx, expr);
  if (type.kind === 'never' && isRead(bx, expr))
    bx.divergence = afterBoth(bx.divergence, divergenceAt(expr.kind === 'AwaitExpr' ? expr.keywordSpan : expr.span));
  bx.divergence = afterBoth(bx.divergence, before);
  return bx.record(expr, type);
}

// biome-ignore format: a table
const CONTROL_FLOW: ReadonlySet<Expr['kind']> = new Set([
  'BlockExpr', 'IfExpr', 'LetExpr', 'LoopExpr', 'WhileExpr', 'ForExpr', 'MatchExpr', 'TryExpr', 'AwaitExpr', 'FormatArgsExpr',
]);

/** An operand diverged, so the operation itself never runs. */
function warnIfNotCompleted(bx: BodyContext, expr: BareExpr): void {
  if (expr.kind === 'CallExpr') warnIfUnreachable(bx, expr, expr.callee.span, 'call');
  else if (expr.kind === 'MethodCallExpr') warnIfUnreachable(bx, expr, expr.method.ident.span, 'call');
  else if (!CONTROL_FLOW.has(expr.kind) && expr.kind !== 'CastExpr' && !bx.results.destructurings.has(expr.id))
    warnIfUnreachable(bx, expr, expr.span, 'expression');
}

// biome-ignore format: a table
function inferExpr(bx: BodyContext, expr: BareExpr, expectation: Expectation): Type {
  switch (expr.kind) {
    case 'LiteralExpr': return checkLiteral(bx, expr, expectation);
    case 'PathExpr': return checkPathExpr(bx, expr);
    case 'CallExpr': return checkCall(bx, expr, expectation);
    case 'MethodCallExpr': return checkMethodCall(bx, expr, expectation);
    case 'BlockExpr': return checkBlock(bx, expr.block, expectation, expr.label && expr);
    case 'FieldExpr': return checkField(bx, expr);
    case 'BorrowExpr': return checkBorrow(bx, expr, expectation);
    case 'UnaryExpr': return checkUnary(bx, expr, expectation);
    case 'BinaryExpr': return checkBinary(bx, expr, expectation);
    case 'AssignExpr': return checkAssignment(bx, expr, expectation);
    case 'CompoundAssignExpr': return checkCompoundAssignment(bx, expr, expectation);
    case 'CastExpr': return checkCast(bx, expr);
    case 'AscriptionExpr': return checkAscription(bx, expr);
    case 'IndexExpr': return checkIndex(bx, expr);
    case 'TupleExpr': return checkTuple(bx, expr, expectation);
    case 'ArrayExpr': return checkArray(bx, expr, expectation);
    case 'RepeatExpr': return checkRepeat(bx, expr, expectation);
    case 'RangeExpr': return checkRange(bx, expr, expectation);
    case 'StructExpr': return checkStructLiteral(bx, expr, expectation);
    case 'IfExpr': return checkIf(bx, expr, expectation);
    case 'LetExpr': return checkLetExpr(bx, expr);
    case 'MatchExpr': return checkMatch(bx, expr, expectation);
    case 'LoopExpr': return checkLoop(bx, expr, expectation);
    case 'WhileExpr': return checkWhile(bx, expr);
    case 'ForExpr': return checkFor(bx, expr);
    case 'BreakExpr': return checkBreak(bx, expr);
    case 'ContinueExpr': return checkContinue(bx, expr);
    case 'ReturnExpr': return checkReturn(bx, expr);
    case 'TryExpr': return checkTry(bx, expr, expectation);
    case 'AwaitExpr': return checkAwait(bx, expr);
    case 'ClosureExpr': return checkClosure(bx, expr, expectation);
    case 'AsyncBlockExpr': return checkAsyncBlock(bx, expr);
    case 'ConstBlockExpr': return checkConstBlock(bx, expr, expectation);
    case 'FormatArgsExpr': return checkFormatArgs(bx, expr);
    case 'InlineAsmExpr': return checkInlineAsm(bx, expr);
    case 'OffsetOfExpr': return checkOffsetOf(bx, expr);
    case 'IncludedBytesExpr': return bytesType(bx, expr.bytes.length);
    case 'YieldExpr': return checkYield(bx, expr);
    // The rest have been reported, the first three by feature gates that no supported crate turns on.
    case 'BecomeExpr':
    case 'YeetExpr': return bx.cx.never;
    case 'TryBlockExpr':
    case 'UnderscoreExpr':
    case 'ErrorExpr':
    case 'MacroCall': return bx.cx.error;
  }
}
