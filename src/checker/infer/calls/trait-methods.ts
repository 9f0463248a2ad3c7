import type { Def } from '../../resolve/index.js';
import { type Cause, mayHold } from '../../traits/index.js';
import { associatedItem, eraseBoundRegions, type GenericArgs } from '../../types/index.js';
import type { BodyContext, Callee } from '../context.js';

/**
 * The method behind an operator or a call, if the trait may be implemented for `args`. Then that it is becomes an
 * obligation. The method must have no parameters of its own.
 */
export function findTraitMethod(
  bx: BodyContext,
  trait: Def,
  name: string,
  args: GenericArgs,
  cause: Cause,
): Callee | null {
  const { cx, inference } = bx;
  const bound = cx.traitRef(trait, args);
  const def = associatedItem(trait, name, 'value');
  if (!def || !mayHold(inference, inference.resolve(bound))) return null;

  const signature = bx.fulfillment.normalize(eraseBoundRegions(cx, cx.signatureOf(def, args)), cause);
  bx.require(bound, cause);
  return { def, args, signature };
}
