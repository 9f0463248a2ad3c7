// All the impls of one trait are checked together, the first time that any of them matters.

import { type Def, defOfRes } from '../../resolve/index.js';
import { findAttribute } from '../../syntax/ast/index.js';
import { isDynCompatible, markFaulty } from '../../traits/index.js';
import {
  Has,
  has,
  isLangItem,
  itemsInCheckOrder,
  type Query,
  selfTypeOf,
  supertraitDefs,
  type TraitRef,
  type TypeContext,
} from '../../types/index.js';
import {
  explainForbiddenImpl,
  explainMarkerImpl,
  explainMissingUnsafe,
  explainNeedlessUnsafe,
  explainObjectImpl,
} from '../errors/special-traits.js';
import { implSyntaxOf } from '../syntax.js';
import { checkCopyImpl } from './copy.js';
import { checkDropTarget } from './drop.js';
import { checkOrphanRules } from './orphans.js';
import { checkOverlap } from './overlap.js';
import { checkUnsizingImpl } from './unsizing.js';

/** Asked of the local crate's root. */
const localImplsQuery: Query<Map<Def, Def[]>> = {
  compute(cx) {
    const byTrait = new Map<Def, Def[]>();
    for (const impl of itemsInCheckOrder(cx)) {
      const path = impl.node.kind === 'ImplItem' ? impl.node.trait : null;
      const trait = path && defOfRes(impl.resolutions.ofPath(path).base);
      if (trait?.kind !== 'trait') continue;
      const impls = byTrait.get(trait);
      if (impls) impls.push(impl);
      else byTrait.set(trait, [impl]);
    }
    return byTrait;
  },
};

/** Kept with the local crate, as a trait of std outlives the check. */
const verdictsQuery: Query<Map<Def, boolean>> = { compute: () => new Map() };

export function locallyImplementedTraits(cx: TypeContext): Iterable<Def> {
  return cx.ask(localImplsQuery, cx.program.local.root).keys();
}

export function localImplsOf(cx: TypeContext, trait: Def): readonly Def[] {
  return cx.ask(localImplsQuery, cx.program.local.root).get(trait) ?? [];
}

/** Whether the local crate's impls of the trait are all allowed. Those that are not are reported once. */
export function isCoherent(cx: TypeContext, trait: Def): boolean {
  const verdicts = cx.ask(verdictsQuery, cx.program.local.root);
  if (!verdicts.has(trait)) {
    const impls = localImplsOf(cx, trait).flatMap((def) => {
      const traitRef = cx.implTraitRef(def);
      return traitRef ? [{ def, traitRef }] : [];
    });
    const before = cx.session.errorCount;
    verdicts.set(trait, true);
    const orphans = new Set<Def>();
    checkOverlap(cx, impls, (impl) => checkOrphanRules(cx, impl) || !orphans.add(impl.def));
    for (const impl of impls) checkTraitImpl(cx, impl, orphans.has(impl.def));
    if (cx.session.errorCount > before) markFaulty(cx, trait);
    verdicts.set(trait, cx.session.errorCount === before && !impls.some(({ traitRef }) => has(traitRef, Has.Error)));
  }
  return verdicts.get(trait) === true;
}

export interface TraitImpl {
  readonly def: Def;
  readonly traitRef: TraitRef;
}

function checkTraitImpl(cx: TypeContext, impl: TraitImpl, isKnownOrphan: boolean): void {
  const trait = impl.traitRef.def;
  if (trait.attribute('rustc_deny_explicit_impl')) cx.report(explainForbiddenImpl(impl));
  if (trait.children.length > 0 && trait.attribute('marker')) cx.report(explainMarkerImpl(impl));
  checkObjectImpl(cx, impl);
  checkUnsafeKeyword(cx, impl);
  if (!isKnownOrphan) checkOrphanRules(cx, impl);
  if (isLangItem(trait, 'copy')) checkCopyImpl(cx, impl);
  else if (isLangItem(trait, 'drop')) checkDropTarget(cx, impl);
  else if (isLangItem(trait, 'coerce_unsized') || isLangItem(trait, 'dispatch_from_dyn')) checkUnsizingImpl(cx, impl);
}

/** A `dyn` type implements its traits by itself. */
function checkObjectImpl(cx: TypeContext, impl: TraitImpl): void {
  const self = selfTypeOf(impl.traitRef);
  if (self.kind !== 'dyn' || has(impl.traitRef, Has.Error)) return;
  for (const { def } of [...(self.principal ? [self.principal] : []), ...self.autoTraits]) {
    if (isDynCompatible(cx, def) && supertraitDefs(cx, def).includes(impl.traitRef.def))
      cx.report(explainObjectImpl(cx, impl));
  }
}

function checkUnsafeKeyword(cx: TypeContext, impl: TraitImpl): void {
  const { unsafe, negative, generics } = implSyntaxOf(impl.def);
  const { node } = impl.traitRef.def;
  const isUnsafeTrait = node.kind === 'TraitItem' && node.unsafe !== null;
  const mayDangle = generics.params.some(({ attrs }) => findAttribute(attrs, 'may_dangle'));
  if (negative || (unsafe !== null) === (isUnsafeTrait || mayDangle)) return;
  cx.report(unsafe ? explainNeedlessUnsafe(cx, impl, unsafe) : explainMissingUnsafe(cx, impl, isUnsafeTrait));
}
