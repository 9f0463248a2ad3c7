import { error } from '../../../diagnostics/builder.js';
import type { Def } from '../../resolve/index.js';
import { eraseRegions, Has, has, opaqueOwnerOf, type Term, type TypeContext } from '../../types/index.js';
import { hasValue } from '../syntax.js';

/** An `impl Trait` type may not stand for a type that contains itself. */
export function checkOpaque(cx: TypeContext, opaque: Def): void {
  if (opaque.node.kind !== 'ImplTraitType' || !hasValue(opaqueOwnerOf(opaque))) return;
  const reached = new Set<Def>();
  const visit = (term: Term): void => {
    if (term.kind === 'opaque' && term.def.crate.isLocal && !reached.has(term.def)) {
      reached.add(term.def);
      visit(cx.typeOf(term.def));
    }
    // A future's size is checked with what it awaits.
    if (has(term, Has.Opaque) && term.kind !== 'coroutine') term.parts.forEach(visit);
  };
  const hidden = cx.typeOf(opaque);
  // A function that only ever returns its own result returns nothing at all.
  if (eraseRegions(cx, hidden) !== eraseRegions(cx, cx.opaque(opaque, cx.identityArgs(opaque)))) visit(hidden);
  if (reached.has(opaque)) cx.report(error('cannot resolve opaque type', 'E0720').primary(opaque.node.span));
}
