// `Source: Unsize<Target>`, which lets a pointer to one be coerced to a pointer to the other.

import type { Def } from '../../../resolve/index.js';
import {
  type AdtType,
  type DynType,
  dynBoundsFor,
  evaluateClosedConsts,
  HAS_PARAM,
  selfTypeOf,
  supertraitDefs,
  supertraitsOf,
  type TraitRef,
  type Type,
  type TypeContext,
  typeAt,
  walk,
  withSelfType,
} from '../../../types/index.js';
import { isDynCompatible } from '../../dyn-compatibility.js';
import type { Inference } from '../../inference/inference.js';
import { nestedIn, type Obligation, UNIMPLEMENTED } from '../../obligation.js';
import { objectBounds } from '../bounds.js';
import { BUILTIN, type Candidate } from '../candidate.js';
import { normalizeFor } from '../normalize.js';
import { follows, HOLDS, type Step } from '../step.js';
import type { BuiltinRule } from './rules.js';
import { lastFieldOf } from './tail.js';

export const unsizeRule: BuiltinRule = {
  isExclusive: true,

  candidates(inference, goal) {
    const source = selfTypeOf(goal);
    const target = typeAt(goal.args, 1);
    if (source.kind === 'dyn' && target.kind === 'dyn') return betweenDyns(inference, source, target);
    if (target.kind === 'dyn') return [BUILTIN];
    if (target.kind === 'variable') return 'ambiguous';
    if (source.kind === 'array' && target.kind === 'slice') return [BUILTIN];
    return source.kind === 'adt' && target.kind === 'adt' && source.def === target.def && source.def.kind === 'struct'
      ? [BUILTIN]
      : [];
  },

  confirm(inference, goal) {
    const source = selfTypeOf(goal.predicate);
    const target = typeAt(goal.predicate.args, 1);
    if (source.kind === 'dyn' && target.kind === 'dyn') return dropBounds(inference, source, target);
    if (target.kind === 'dyn') return toDyn(inference, goal, source, target);
    if (source.kind === 'adt' && target.kind === 'adt') return throughStruct(inference, goal, source, target);
    return source.kind === 'array' && target.kind === 'slice' && !inference.equate(target.element, source.element)
      ? HOLDS
      : UNIMPLEMENTED;
  },
};

function betweenDyns(inference: Inference, source: DynType, target: DynType): Candidate[] {
  const { cx } = inference;
  const implied: readonly Def[] = source.principal ? [...supertraitDefs(cx, source.principal.def)] : [];
  const isImplied = ({ def }: TraitRef) =>
    implied.includes(def) || source.autoTraits.some((bound) => bound.def === def);
  if (!target.autoTraits.every(isImplied)) return [];
  if (!target.principal || target.principal.def === source.principal?.def) return [BUILTIN];
  return supertraitsOfDyn(cx, source).flatMap((supertrait, index): Candidate[] => {
    const fits =
      supertrait.def === target.principal?.def &&
      inference.probe(() => upcast(inference, source, target, supertrait, null, []));
    return fits ? [{ kind: 'upcast', index }] : [];
  });
}

function supertraitsOfDyn(cx: TypeContext, type: DynType): readonly TraitRef[] {
  return type.principal ? supertraitsOf(cx, withSelfType(cx, type.principal, type)) : [];
}

function dropBounds(inference: Inference, source: DynType, target: DynType): Step {
  if (!target.principal) return HOLDS;
  const kept = inference.cx.dyn(source.principal, [...source.projections, ...target.autoTraits], target.region);
  return inference.subtype(target, kept) ? UNIMPLEMENTED : HOLDS;
}

export function confirmUpcast(inference: Inference, goal: Obligation<TraitRef>, index: number): Step {
  const source = selfTypeOf(goal.predicate);
  const target = typeAt(goal.predicate.args, 1);
  if (source.kind !== 'dyn' || target.kind !== 'dyn') return UNIMPLEMENTED;
  const nested: Obligation[] = [];
  return upcast(inference, source, target, supertraitsOfDyn(inference.cx, source)[index], goal, nested)
    ? follows(nested)
    : UNIMPLEMENTED;
}

function upcast(
  inference: Inference,
  source: DynType,
  target: DynType,
  supertrait: TraitRef,
  goal: Obligation | null,
  out: Obligation[],
): boolean {
  const { cx } = inference;
  const origin = goal ?? { cause: { span: supertrait.def.nameSpan, reason: { kind: 'misc' } }, depth: 0 };
  const offered = [supertrait, ...objectBounds(cx, source).filter((bound) => bound.kind === 'projects')].map((bound) =>
    normalizeFor(inference, bound, origin, out),
  );
  return dynBoundsFor(cx, target, source).every(
    (wanted) =>
      (wanted.kind === 'trait' && wanted.def !== supertrait.def) ||
      offered.some((bound) => !inference.subtype(wanted, bound)),
  );
}

function toDyn({ cx }: Inference, goal: Obligation<TraitRef>, source: Type, target: DynType): Step {
  if (target.principal && !isDynCompatible(cx, target.principal.def))
    return { kind: 'dynIncompatible', trait: target.principal.def };
  const bounds = [...dynBoundsFor(cx, target, source), cx.traitRef(cx.langItem('sized'), [source])];
  return follows(bounds.map((bound) => nestedIn(goal, bound)));
}

/** A struct unsizes along with its last field, if no other field uses the parameters that change. */
function throughStruct(inference: Inference, goal: Obligation<TraitRef>, source: AdtType, target: AdtType): Step {
  const { cx } = inference;
  const paramsByField = source.def.children.map((field) => walk(evaluateClosedConsts(cx, cx.typeOf(field)), HAS_PARAM));
  const inLast = paramsByField.pop() ?? [];
  const changes = cx
    .identityArgs(source.def)
    .map(
      (param) =>
        param.sort !== 'region' && inLast.includes(param) && !paramsByField.some((params) => params.includes(param)),
    );
  const changed = cx.adt(
    source.def,
    source.args.map((arg, index) => (changes[index] ? target.args[index] : arg)),
  );
  const [sourceTail, targetTail] = [lastFieldOf(cx, source), lastFieldOf(cx, changed)];
  if (!changes.includes(true) || !sourceTail || !targetTail || inference.equate(target, changed)) return UNIMPLEMENTED;
  const nested: Obligation[] = [];
  const tails = normalizeFor(inference, cx.traitRef(goal.predicate.def, [sourceTail, targetTail]), goal, nested);
  return follows([...nested, nestedIn(goal, tails)]);
}
