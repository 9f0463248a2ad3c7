import type { Def } from '../../resolve/index.js';
import { type AsyncBlockExpr, type ClosureExpr, type ConstBlockExpr, NONE } from '../../syntax/ast/index.js';
import { explainClosureArity } from '../../traits/index.js';
import { eraseBoundRegions, lowerClosureSignature, type Signature, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { checkCallable } from '../control/returns.js';
import type { Expectation } from '../expectation.js';
import { checkExpr } from '../expressions/check.js';
import { blockAsExpr } from '../syntax.js';
import { type Deduced, deduceClosure, NOTHING_DEDUCED } from './deduce.js';

/** A closure or an async block whose captures are still to be worked out. */
export interface PendingClosure {
  readonly node: ClosureExpr | AsyncBlockExpr;
  readonly def: Def;
  readonly kindMarker: Type | null;
  readonly captures: Type;
}

export function checkClosure(bx: BodyContext, expr: ClosureExpr, expectation: Expectation): Type {
  const { cx } = bx;
  const { params, body, coroutine, span } = expr;
  // `gen` is unstable, which is reported.
  if (coroutine && coroutine.word !== 'async') return bx.taint();
  const def = bx.resolutions.defOf(expr);
  const isAsync = coroutine !== null;
  const expected = expectation ? deduceClosure(bx, bx.resolve(expectation.type), isAsync) : NOTHING_DEDUCED;
  const signature = chooseSignature(bx, expr, expected);
  const kindMarker = expected.kind ? cx.closureKindMarker(expected.kind) : bx.newType(span);
  const captures = bx.newType(span);

  const returnSpan = expr.returnType?.span ?? body.span;
  checkCallable(bx, {
    def,
    params,
    signature: bx.normalize(eraseBoundRegions(cx, signature), span),
    body,
    isAsync,
    returnSpan,
  });
  bx.closures.push({ node: expr, def, kindMarker, captures });
  const args = cx.identityArgs(bx.owner);
  const output = isAsync ? cx.coroutine(def, args, signature.output, captures) : signature.output;
  return cx.closure(def, args, cx.signature(signature.inputs, output), kindMarker, captures);
}

/** The expected signature if the written types agree with it, as only that knows which lifetimes are bound. */
function chooseSignature(bx: BodyContext, expr: ClosureExpr, { signature: expected, source }: Deduced): Signature {
  const { cx, inference } = bx;
  if (expected && expected.inputs.length !== expr.params.length) {
    bx.report(explainClosureArity(inference, expr, expected.inputs, source));
    return cx.signature(
      expr.params.map(() => cx.error),
      cx.error,
    );
  }
  const written = bx.normalize(lowerClosureSignature(bx.lowering, expr), expr.span);
  if (!expected) return written;
  const [wanted, given] = [expected, written].map((signature) =>
    bx.normalize(eraseBoundRegions(cx, signature), expr.span),
  );
  return inference.equate(wanted, given) ? written : expected;
}

export function checkAsyncBlock(bx: BodyContext, expr: AsyncBlockExpr): Type {
  const { cx } = bx;
  const { block, span } = expr;
  // `gen` is unstable, which is reported.
  if (expr.coroutine.word !== 'async') return bx.taint();
  const def = bx.resolutions.defOf(expr);
  const output = bx.newType(span);
  const captures = bx.newType(span);
  checkCallable(bx, {
    def,
    params: NONE,
    signature: cx.signature([], output),
    body: blockAsExpr(block),
    isAsync: true,
    returnSpan: span,
  });
  bx.closures.push({ node: expr, def, kindMarker: null, captures });
  return cx.coroutine(def, cx.identityArgs(bx.owner), output, captures);
}

export function checkConstBlock(bx: BodyContext, { value: constant }: ConstBlockExpr, expectation: Expectation): Type {
  const { frame: outer, divergence } = bx;
  bx.frame = { def: bx.resolutions.defOf(constant), outer, returns: null, isAsync: false, firstReturn: null };
  const type = checkExpr(bx, constant.value, expectation);
  bx.requireSized(type, constant.span, 'sizedConst');
  bx.frame = outer;
  bx.divergence = divergence;
  return type;
}
