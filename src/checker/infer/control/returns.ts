import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import type { BlockExpr, Expr, Param, ReturnExpr, YieldExpr } from '../../syntax/ast/index.js';
import { causeAt, type Obligation, replaceOpaques } from '../../traits/index.js';
import { Has, has, type Signature, type Type } from '../../types/index.js';
import { type Arrival, Merge } from '../coercion/merge.js';
import type { BodyContext } from '../context.js';
import { demandSubtype } from '../demand.js';
import { returnOutsideFunction, yieldOutsideCoroutine } from '../errors/exits.js';
import { expecting } from '../expectation.js';
import { checkExpr } from '../expressions/check.js';
import { checkParam } from '../patterns/declarations.js';
import { finalExpr } from '../syntax.js';
import { checkBlock } from './blocks.js';

/** What functions, closures and async blocks share. */
export interface Callable {
  readonly def: Def;
  readonly params: readonly Param[];
  /** As the body sees it: for async code, the output is that of the future. */
  readonly signature: Signature;
  readonly body: Expr;
  readonly isAsync: boolean;
  readonly returnSpan: Span;
}

export function checkCallable(bx: BodyContext, { def, params, signature, body, isAsync, returnSpan }: Callable): void {
  const { frame: outer, divergence } = bx;
  const obligations: Obligation[] = [];
  const output = replaceOpaques(bx.inference, signature.output, causeAt(returnSpan), obligations);
  bx.fulfillment.register(obligations);
  const returns = new Merge(bx, output);
  bx.frame = { def, outer: def === bx.owner ? null : outer, returns, isAsync, firstReturn: null };
  bx.divergence = null;
  bx.results.signatures.set(def, signature);

  for (const [index, param] of params.entries()) checkParam(bx, param, signature.inputs[index] ?? variadicListType(bx));
  // That of a function is checked with its signature.
  if (def !== bx.owner || isAsync) bx.requireSized(signature.output, returnSpan, 'sizedReturn');
  checkReturnedValue(bx, body, { kind: 'body' });
  if (returns.result.kind !== 'never') demandSubtype(bx, body.span, returns.expected, returns.result);
  bx.frame = outer;
  bx.divergence = divergence;
}

function variadicListType({ cx }: BodyContext): Type {
  return cx.adt(cx.langItem('va_list'), [cx.erasedRegion]);
}

export function checkReturn(bx: BodyContext, expr: ReturnExpr): Type {
  const { frame } = bx;
  if (!frame.returns) {
    bx.report(returnOutsideFunction(bx, expr));
    if (expr.value) checkExpr(bx, expr.value, null);
  } else {
    frame.firstReturn ??= (expr.value ?? expr).span;
    if (expr.value) checkReturnedValue(bx, expr.value, { kind: 'return', expr });
    else frame.returns.addUnit(expr.span, { kind: 'return', expr });
  }
  return bx.cx.never;
}

function checkReturnedValue(bx: BodyContext, value: Expr, arrival: Arrival): void {
  const { returns, def } = bx.frame;
  if (!returns) return;
  const type =
    arrival.kind === 'body' && bx.divergence && value.kind === 'BlockExpr'
      ? checkUnreachableBody(bx, value, returns.expected)
      : checkExpr(bx, value, expecting(returns.expected));
  returns.add(value, type, arrival);
  const declared = bx.results.signatures.get(def)?.output;
  if (declared && has(declared, Has.Opaque)) solveForReturned(bx, type, finalExpr(value));
}

/** A bound of an `impl Trait` that fails now does so because of this value. */
function solveForReturned(bx: BodyContext, type: Type, value: Expr): void {
  const returned = { type, span: value.span };
  bx.solve((unmet) => {
    const { cause } = unmet.obligation;
    if (cause.reason.kind !== 'opaqueReturn' || cause.reason.returned) return unmet;
    return {
      ...unmet,
      obligation: { ...unmet.obligation, cause: { span: cause.span, reason: { kind: 'opaqueReturn', returned } } },
    };
  });
}

/** A parameter has a never pattern. The body then needs no value, and it is its statements that are unreachable. */
function checkUnreachableBody(bx: BodyContext, body: BlockExpr, expected: Type): Type {
  return bx.record(body, checkBlock(bx, body.block, expecting(expected)));
}

/** Coroutines are unstable, so the crate has an error already, and what they yield is left unknown. */
export function checkYield(bx: BodyContext, expr: YieldExpr): Type {
  const { def, isAsync } = bx.frame;
  const isCoroutine = def.kind === 'closure' || isAsync;
  if (!isCoroutine) bx.report(yieldOutsideCoroutine(expr.span));
  if (expr.value) checkExpr(bx, expr.value, null);
  bx.taint();
  return isCoroutine ? bx.cx.error : bx.cx.unit;
}
