// The stages of inferring one body.

import type { Def } from '../resolve/index.js';
import type * as ast from '../syntax/ast/index.js';
import type { Block, Expr, FnItem } from '../syntax/ast/index.js';
import { mayHold, reportUnmet } from '../traits/index.js';
import {
  asyncOpaqueOf,
  asyncOutputOf,
  Has,
  has,
  liberate,
  lowerInputs,
  lowerType,
  type Signature,
  type TypeContext,
  typeLeftToBody,
} from '../types/index.js';
import { analyzeCaptures } from './closures/captures.js';
import { BodyContext } from './context.js';
import { checkJumpPlacement } from './control/jump-rules.js';
import { checkCallable } from './control/returns.js';
import { checkCoercible } from './demand.js';
import { checkExpr } from './expressions/check.js';
import { applyFallback } from './fallback.js';
import { findLateFaults } from './late-faults.js';
import type { BodyResults } from './results.js';
import { blockAsExpr, isPlaceholder } from './syntax.js';
import { writeBack } from './write-back.js';

export function inferBody(cx: TypeContext, owner: Def): BodyResults {
  const bx = new BodyContext(cx, owner);
  checkOwner(bx);
  bx.solve();
  bx.runDeferred('lengths');
  applyFallback(bx);
  // The `_` in the item's type is an error, so what it leaves open is no further one.
  if (typeLeftToBody(owner)) bx.taint();
  // Casts come after fallback, so that `1 as u64` is a cast from `i32` and no hint.
  bx.runDeferred('casts');
  bx.solve();
  for (const closure of bx.closures) analyzeCaptures(bx, closure);
  bx.runDeferred('after-captures');
  bx.solve();
  const ambiguous = bx.fulfillment.takeAmbiguous();
  if (ambiguous.length > 0) reportUnmet(bx.inference, ambiguous);
  bx.runDeferred('last');
  bx.results.lateFaults = findLateFaults(bx);
  return writeBack(bx);
}

function checkOwner(bx: BodyContext): void {
  const { node } = bx.owner;
  if (node.kind === 'FnItem' && node.body) checkFunction(bx, node, node.body);
  else if (node.kind === 'GlobalAsmItem') checkExpr(bx, node.asm, null);
  else if (node.kind === 'AnonConst' && !isPlaceholder(node)) checkConstant(bx, node.value, null);
  else if ((node.kind === 'ConstItem' || node.kind === 'StaticItem') && node.value)
    checkConstant(bx, node.value, node.type);
}

function checkFunction(bx: BodyContext, node: FnItem, block: Block): void {
  const { cx, owner } = bx;
  checkJumpPlacement(owner, block);
  const { params, returnSpan, header } = node;
  // `gen` is unstable, which is reported.
  if (header.coroutine && header.coroutine.word !== 'async') {
    bx.taint();
    return;
  }
  const declared = signatureInside(bx, node);
  const inputs = declared.inputs.map((input, index) => bx.normalize(input, params[index].type.span));
  const signature = cx.signature(inputs, bx.normalize(declared.output, returnSpan), declared);
  checkCallable(bx, {
    def: owner,
    params,
    signature,
    body: blockAsExpr(block),
    isAsync: header.coroutine !== null,
    returnSpan,
  });

  const future = asyncOpaqueOf(cx, owner);
  if (future)
    bx.results.hiddenTypes.set(future, cx.coroutine(owner, cx.identityArgs(owner), signature.output, cx.tuple(inputs)));
}

/** The signature as the body sees it. A `_` in the return type is inferred, so that its error can suggest the type. */
function signatureInside({ cx, owner, lowering }: BodyContext, { params, returnType, header }: FnItem): Signature {
  if (returnType && typeLeftToBody(owner))
    return cx.signature(lowerInputs(lowering, params), lowerType(lowering, returnType));
  const signature = liberate(cx, cx.signatureOf(owner), owner);
  return header.coroutine ? cx.signature(signature.inputs, asyncOutputOf(cx, owner), signature) : signature;
}

function checkConstant(bx: BodyContext, value: Expr, written: ast.Type | null): void {
  const { cx, owner } = bx;
  checkJumpPlacement(owner, value);
  const { span } = written ?? value;
  const declared = written && typeLeftToBody(owner) ? lowerType(bx.lowering, written) : cx.typeOf(owner);
  const normal = bx.normalize(declared, span);
  // An unsized static has an error of its own, and no value could have its type.
  const isUnsized = owner.kind === 'static' && !mayHold(bx.inference, cx.traitRef(cx.langItem('sized'), [normal]));
  const type = isUnsized ? cx.error : normal;
  if (has(normal, Has.Error)) bx.taint();
  if (written) bx.requireWellFormed(type, span);
  checkCoercible(bx, value, type);
}
