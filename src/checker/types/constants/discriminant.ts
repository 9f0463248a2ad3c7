import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import { parentOf } from '../queries/items.js';

/** Evaluates only the nearest `= value`, so that a later variant's may name this one. `null` after an error. */
export function discriminantOf(cx: TypeContext, variant: Def): bigint | null {
  const siblings = parentOf(variant).children;
  const index = siblings.indexOf(variant);
  for (let at = index; at >= 0; at--) {
    const { node, resolutions } = siblings[at];
    if (node.kind !== 'Variant' || !node.discriminant) continue;
    const written = resolutions.defOf(node.discriminant);
    const value = cx.evaluate(cx.unevaluated(written, cx.identityArgs(written)));
    return value.kind === 'constValue' ? value.value + BigInt(index - at) : null;
  }
  return BigInt(index);
}
