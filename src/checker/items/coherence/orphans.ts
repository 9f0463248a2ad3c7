// A crate may implement another's trait only where no third crate could write the same impl.

import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { headSpanOf } from '../../resolve/index.js';
import { causeAt, inferenceIn, isLocalType, normalizeFully, peelFundamental } from '../../traits/index.js';
import {
  Has,
  has,
  instantiate,
  isAutoTrait,
  type ParamType,
  selfTypeOf,
  type Type,
  type TypeContext,
  typesIn,
  walk,
} from '../../types/index.js';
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
  const written = typesIn(impl.traitRef.args).map(peelFundamental);
  const types = normal ? typesIn(normal.args).map(peelFundamental) : written;
  const local = types.findIndex(isLocalType);
  const leading = types.slice(0, local < 0 ? undefined : local);
  const uncovered = leading.find((type, index): type is ParamType => type.kind === 'param' && written[index] === type);
  if (uncovered) return [explainUncoveredParam(cx, uncovered, types.at(local < 0 ? types.length : local) ?? null)];
  if (local < 0) return [explainOrphan(cx, impl, types)];
  lintParamsInProjections(cx, impl, leading, types[local]);
  return [];
}

/** An associated type could turn out to be one of its parameters, which was once overlooked. */
function lintParamsInProjections(cx: TypeContext, { def }: TraitImpl, leading: readonly Type[], local: Type): void {
  const open = leading.filter((type) => type.kind === 'param' || type.kind === 'projection');
  const params = new Set(open.flatMap((type) => walk(type)).filter((term) => term.kind === 'param'));
  if (params.size === 0) return;
  const inference = inferenceIn(cx, def);
  const shown = instantiate(
    cx,
    local,
    cx.identityArgs(def).map((param) => inference.freshArg(param, def.node.span)),
  );
  for (const param of params)
    cx.session.lint('uncovered_param_in_projection', def.node.id, explainUncoveredParam(cx, param, shown));
}

/** An auto trait holds of a type by its parts, and other crates rely on that for all but structs and enums. */
function findAutoTraitFaults(cx: TypeContext, impl: TraitImpl): DiagnosticBuilder[] {
  const self = selfTypeOf(impl.traitRef);
  const isNominal = self.kind === 'adt' || self.kind === 'foreign';
  const isAllowed = impl.traitRef.def.crate.isLocal ? self.kind !== 'dyn' : isNominal && self.def.crate.isLocal;
  return isAllowed ? [] : [explainAutoTraitImpl(cx, impl, isNominal)];
}
