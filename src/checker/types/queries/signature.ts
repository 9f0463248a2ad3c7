import type { Def } from '../../resolve/index.js';
import type { FnItem } from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import type { Signature, Type } from '../core/index.js';
import { abiName, lowerInputs } from '../lower/functions.js';
import { loweringIn, withErrorsTwice } from '../lower/lowering.js';
import { lowerOpaque } from '../lower/opaques.js';
import { fillFromTrait, lowerReturnType } from '../lower/placeholders.js';
import { bindLifetimes } from '../lower/regions.js';
import type { Query } from '../query.js';
import { adtOf } from './adts.js';
import { parentOf } from './items.js';
import { asyncOpaqueOf } from './opaques.js';

export const signatureQuery: Query<Signature> = {
  describe: (cx, def) => `computing function signature of \`${cx.printPath(def, 'defined')}\``,
  compute(cx, def) {
    if (def.node.kind === 'FnItem') return functionSignature(cx, def, def.node);
    const fieldTypes = parentOf(def).children.map((field) => cx.typeOf(field));
    return cx.signature(fieldTypes, cx.typeOf(adtOf(def)));
  },
  isCycleHarmless: true,
  recover: (cx, { node }) => cx.signature(node.kind === 'FnItem' ? node.params.map(() => cx.error) : [], cx.error),
};

function functionSignature(cx: TypeContext, fn: Def, node: FnItem): Signature {
  const lx = loweringIn(cx, fn);
  const filled = fillFromTrait(lx, node);
  const inputs = lowerInputs(lx, node.params, filled);
  const future = asyncOpaqueOf(cx, fn);
  const returned = future ? lowerOpaque(lx, future) : (filled?.get(node.returnSpan) ?? lowerReturnType(lx, node));
  const output = node.header.coroutine?.word.endsWith('gen') ? cx.error : returned;
  const block = fn.parent?.node.kind === 'ForeignModItem' ? fn.parent.node : null;
  const safety = node.header.safety?.word;
  const signature = cx.signature(inputs, output, {
    unsafe: block ? safety !== 'safe' : safety === 'unsafe',
    abi: abiName(block?.abi ?? node.header.abi),
    variadic: inputs.length < node.params.length,
  });
  return bindLifetimes(cx, signature, cx.genericsOf(fn).lateBound);
}

const asyncOutputQuery: Query<Type> = {
  compute(cx, fn) {
    const { node } = fn;
    return node.kind === 'FnItem' ? withErrorsTwice(cx, () => lowerReturnType(loweringIn(cx, fn), node)) : cx.error;
  },
};

/** The written return type of an `async fn`, as its body sees it. */
export function asyncOutputOf(cx: TypeContext, fn: Def): Type {
  return cx.ask(asyncOutputQuery, fn);
}
