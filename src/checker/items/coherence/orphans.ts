// A crate may implement another's trait only where no third crate could write the same impl.

import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { headSpanOf } from '../../resolve/index.js';
import { causeAt, inferenceIn, isLocalType, normalizeFully, peelFundamental } from '../../traits/index.js';
import { Has, has, isAutoTrait, selfTypeOf, type TypeContext, typesIn } from '../../types/index.js';
import { explainAutoTraitImpl, explainOrphan, explainUncoveredParam } from '../errors/orphans.js';
import type { TraitImpl } from './traits.js';

export function checkOrphanRules(cx: TypeContext, impl: TraitImpl): boolean {
  const faults = has(impl.traitRef, Has.Error) ? [] : findOrphanFaults(cx, impl);
  for (const fault of faults) cx.report(fault);
  return faults.length === 0;
}

function findOrphanFaults(cx: TypeContext, impl: TraitImpl): DiagnosticBuilder[] {
  const trait = impl.traitRef.def;
  const faults = trait.crate.isLocal ? [] : findForeignTraitFaults(cx, impl);
  return faults.length === 0 && isAutoTrait(trait) ? findAutoTraitFaults(cx, impl) : faults;
}

function findForeignTraitFaults(cx: TypeContext, impl: TraitImpl): DiagnosticBuilder[] {
  const normal =
    has(impl.traitRef, Has.Projection) &&
    normalizeFully(inferenceIn(cx, impl.def), impl.traitRef, causeAt(headSpanOf(impl.def)));
  const types = typesIn((normal || impl.traitRef).args).map(peelFundamental);
  const local = types.findIndex(isLocalType);
  const uncovered = types.slice(0, local < 0 ? undefined : local).find((type) => type.kind === 'param');
  if (uncovered) return [explainUncoveredParam(cx, uncovered, types.at(local < 0 ? types.length : local) ?? null)];
  return local < 0 ? [explainOrphan(cx, impl, types)] : [];
}

/** An auto trait holds of a type by its parts, and other crates rely on that for all but structs and enums. */
function findAutoTraitFaults(cx: TypeContext, impl: TraitImpl): DiagnosticBuilder[] {
  const self = selfTypeOf(impl.traitRef);
  const isNominal = self.kind === 'adt' || self.kind === 'foreign';
  const isAllowed = impl.traitRef.def.crate.isLocal ? self.kind !== 'dyn' : isNominal && self.def.crate.isLocal;
  return isAllowed ? [] : [explainAutoTraitImpl(cx, impl, isNominal)];
}
