// Traits whose impls conflict, and impls with parameters that nothing determines. Both have been reported, so what
// follows from them is not.

import type { Def } from '../resolve/index.js';
import { type Query, selfTypeOf, type TraitRef, type TypeContext } from '../types/index.js';
import { mayMatch } from './solve/reject.js';

const faultyQuery: Query<Set<Def>> = { compute: () => new Set() };

export function markFaulty(cx: TypeContext, def: Def): void {
  cx.ask(faultyQuery, cx.program.local.root).add(def);
}

export function isFaulty(cx: TypeContext, def: Def): boolean {
  return cx.session.errorCount > 0 && cx.ask(faultyQuery, cx.program.local.root).has(def);
}

/** Whether `impl` is faulty, or was picked for a goal that an impl in conflict with it may cover too. */
export function restsOnFault(cx: TypeContext, goal: TraitRef, impl: Def): boolean {
  const covers = (rival: Def): boolean =>
    isFaulty(cx, rival) && mayMatch(goal.args, cx.implTraitRef(rival)?.args ?? []);
  return isFaulty(cx, impl) || (isFaulty(cx, goal.def) && cx.implsOfTrait(goal.def, selfTypeOf(goal)).some(covers));
}
