// Traits whose impls conflict, and impls with parameters that nothing determines. Both have been reported, so what
// follows from them is not.

import type { Def } from '../resolve/index.js';
import type { Query, TypeContext } from '../types/index.js';

const faultyQuery: Query<Set<Def>> = { compute: () => new Set() };

export function markFaulty(cx: TypeContext, def: Def): void {
  cx.ask(faultyQuery, cx.program.local.root).add(def);
}

export function isFaulty(cx: TypeContext, def: Def): boolean {
  return cx.session.errorCount > 0 && cx.ask(faultyQuery, cx.program.local.root).has(def);
}
