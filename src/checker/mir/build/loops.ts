// Loops, and the ways out of them and of the body.
import { matchedTypeOf } from '../../matches/index.js';
import type {
  Block,
  BreakExpr,
  ContinueExpr,
  ForExpr,
  LoopExpr,
  ReturnExpr,
  TryExpr,
  WhileExpr,
} from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import type { BasicBlock, Place } from '../body.js';
import type { Exit } from '../graph.js';
import { bindIrrefutably } from './bindings.js';
import { lowerBlock } from './blocks.js';
import { lowerCondition } from './branches.js';
import type { Builder } from './builder.js';
import { lowerInto, lowerOperand } from './values.js';

const SOME = 1;
const [CONTINUE, BREAK] = [0, 1];

/** `begin` starts each round, and may leave for `end`. */
function repeat(
  b: Builder,
  result: Place,
  { id, body }: { readonly id: number; readonly body: Block },
  begin: (end: Exit) => void,
): void {
  const [again, end] = [b.newExit(), b.newExit()];
  b.breakables.set(id, { result, again, end });
  b.goto(again.block, again.block);
  b.withTemporaries(() => {
    begin(end);
    b.withTemporaries(() => lowerBlock(b, b.newLocal(b.cx.unit), body));
  });
  b.goto(again.block, end.block);
}

export function lowerLoop(b: Builder, result: Place, expr: LoopExpr | WhileExpr): void {
  repeat(b, result, expr, (end) => expr.kind === 'WhileExpr' && lowerCondition(b, expr.condition, end));
}

export function lowerFor(b: Builder, result: Place, expr: ForExpr): void {
  const { cx } = b;
  b.withTemporaries(() => {
    const iterable = lowerOperand(b, expr.iterable);
    const iterator = b.at(expr.iterable, () => temporary(b, b.results.impliedTypes.get(expr.id) ?? cx.error));
    b.at(expr.iterable, () => b.callMethod(iterator, 'IntoIterator', 'into_iter', [iterable.type], [iterable]));
    repeat(b, result, expr, (end) => {
      const next = temporary(b, cx.adt(cx.langItem('Option'), [matchedTypeOf(b.mx, expr.pattern)]));
      b.at(expr.iterable, () => b.callMethod(next, 'iterator', 'next', [iterator.type], [b.borrow(iterator, true)]));
      unlessVariant(b, next, SOME, b.blockTo(end));
      bindIrrefutably(b, expr.pattern, b.field(next, SOME, 0));
    });
  });
}

export function lowerTry(b: Builder, destination: Place, expr: TryExpr): void {
  const { cx } = b;
  const operand = lowerOperand(b, expr.operand);
  const residual = b.results.impliedTypes.get(expr.id) ?? cx.error;
  const controlFlow = cx.program.diagnosticItem('ControlFlow') ?? cx.session.unsupported('`ControlFlow`', expr.span);
  const flow = temporary(b, cx.adt(controlFlow, [residual, b.typeOf(expr)]));
  b.callMethod(flow, 'Try', 'branch', [operand.type], [operand]);
  const continues = b.newBlock();
  unlessVariant(b, flow, BREAK, continues);
  b.callMethod(
    b.result,
    'FromResidual',
    'from_residual',
    [b.result.type, residual],
    [b.consume(b.field(flow, BREAK, 0))],
  );
  b.jump(b.return);
  b.current = continues;
  b.use(destination, b.consume(b.field(flow, CONTINUE, 0)));
}

export function lowerJump(b: Builder, expr: BreakExpr | ContinueExpr | ReturnExpr): void {
  const target =
    expr.kind === 'ReturnExpr'
      ? { result: b.result, end: b.return, again: b.return }
      : b.breakables.get(b.resolutions.targetOf(expr)?.id ?? -1);
  if (!target) return b.end({ kind: 'unreachable' });
  if (expr.kind !== 'ContinueExpr' && expr.value) lowerInto(b, target.result, expr.value);
  b.jump(expr.kind === 'ContinueExpr' ? target.again : target.end);
}

function temporary(b: Builder, type: Type): Place {
  return b.own(b.newLocal(type), b.temporaryScope);
}

function unlessVariant(b: Builder, place: Place, variant: number, otherwise: BasicBlock): void {
  const next = b.newBlock();
  b.end(
    {
      kind: 'switch',
      operand: b.compute(b.cx.ints.u32, { kind: 'variant', place }),
      cases: [[BigInt(variant), next]],
      otherwise,
    },
    next,
  );
}
