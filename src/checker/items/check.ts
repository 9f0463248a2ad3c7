// What each kind of item is checked for, in the order that its errors are shown.

import type { Def, DefKind } from '../resolve/index.js';
import {
  collectItems,
  hasTargetFeatures,
  implPolarity,
  isTraitImpl,
  parentOf,
  type TypeContext,
  writtenGenericsOf,
} from '../types/index.js';
import { checkDestructor } from './coherence/drop.js';
import { checkInherentImpls } from './coherence/inherent.js';
import { isCoherent, locallyImplementedTraits } from './coherence/traits.js';
import { checkEnum, discriminantsOf } from './data/discriminants.js';
import { hasFiniteSize } from './data/recursion.js';
import { checkPacked, checkTransparent, checkUnionFields } from './data/representation.js';
import { checkSimd } from './data/simd.js';
import { checkAliasParamsAreUsed, checkParamsAreUsed } from './data/unused-params.js';
import { explainMarkerItem, explainSafeFeatures } from './errors/special-traits.js';
import { checkBoundsAreNotCircular } from './impls/circular.js';
import { lifetimesAreConstrained, typesAreConstrained } from './impls/constrained.js';

import { checkBoundsOfValue } from './impls/entailment.js';
import { checkMembers } from './impls/members.js';
import { checkMain } from './main.js';
import { checkRequiredBounds } from './outlives/required-bounds.js';
import { hasValue } from './syntax.js';
import { checkOnlyClauses } from './well-formed/clauses.js';
import { checkConstParams } from './well-formed/const-params.js';
import { checkFields } from './well-formed/fields.js';
import { checkImplHeader } from './well-formed/headers.js';
import { checkOpaque } from './well-formed/opaques.js';
import { checkAssociatedItem, checkConstant, checkFunction, checkStatic } from './well-formed/values.js';

export function checkItems(cx: TypeContext): void {
  collectItems(cx, (item) => checkItem(cx, item));
  checkMain(cx);
  for (const trait of locallyImplementedTraits(cx)) isCoherent(cx, trait);
  checkInherentImpls(cx);
}

function checkItem(cx: TypeContext, item: Def): void {
  CHECKS.get(item.kind)?.(cx, item);
  if (writtenGenericsOf(item)) checkConstParams(cx, item);
}

const CHECKS = new Map<DefKind, (cx: TypeContext, item: Def) => void>([
  ['struct', checkAdt],
  ['enum', checkAdt],
  ['union', checkAdt],
  ['trait', checkTrait],
  ['trait-alias', checkOnlyClauses],
  ['impl', checkImpl],
  ['function', checkFunction],
  ['const', checkConstant],
  ['static', checkStatic],
  ['type-alias', checkAliasParamsAreUsed],
  ['associated-function', checkMember],
  ['associated-const', checkMember],
  ['associated-type', checkMember],
  ['opaque-type', checkOpaque],
]);

function checkAdt(cx: TypeContext, adt: Def): void {
  const discriminants = adt.kind === 'enum' ? discriminantsOf(cx, adt) : [];
  checkDestructor(cx, adt);
  if (adt.kind === 'enum') checkEnum(cx, adt, discriminants);
  checkSimd(cx, adt);
  checkTransparent(cx, adt);
  if (adt.kind === 'union') checkUnionFields(cx, adt);
  checkPacked(cx, adt);
  checkParamsAreUsed(cx, adt);
  hasFiniteSize(cx, adt);
  checkFields(cx, adt);
}

function checkTrait(cx: TypeContext, trait: Def): void {
  for (const item of trait.children) {
    if (trait.attribute('marker')) cx.report(explainMarkerItem(item));
    if (item.kind === 'associated-type' && hasValue(item)) {
      checkBoundsOfValue(cx, { implItem: item, traitItem: item, args: cx.identityArgs(item) });
    }
  }
  if (checkOnlyClauses(cx, trait)) checkRequiredBounds(cx, trait);
}

function checkImpl(cx: TypeContext, impl: Def): void {
  const traitRef = cx.implTraitRef(impl);
  const isSound = traitRef ? isCoherent(cx, traitRef.def) : !isTraitImpl(impl);
  if (traitRef && !checkBoundsAreNotCircular(cx, impl, traitRef)) return;
  if (traitRef && isSound) checkMembers(cx, impl, traitRef);
  const isConstrained = [typesAreConstrained(cx, impl), lifetimesAreConstrained(cx, impl)].every(Boolean);
  if (isConstrained && isSound && implPolarity(impl) === 'positive') checkImplHeader(cx, impl);
}

function checkMember(cx: TypeContext, item: Def): void {
  const container = parentOf(item);
  const trait = isTraitImpl(container) ? item.resolutions.traitItemOf(item)?.parent : container;
  if (trait?.kind === 'trait' && hasTargetFeatures(item)) cx.report(explainSafeFeatures(item));
  // Where impls conflict, what is proved about their items would only repeat that.
  if (trait && (trait.kind === 'impl' || isCoherent(cx, trait))) checkAssociatedItem(cx, item);
}
