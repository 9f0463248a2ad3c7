// Which impls of a trait are worth showing beside a bound that none of them meets.

import { type Def, isVisibleFrom } from '../../../resolve/index.js';
import {
  implPolarity,
  isDocHidden,
  isLangItem,
  peelRefs,
  selfTypeOf,
  type TraitRef,
  type Type,
  type TypeContext,
} from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';

export interface ImplHeader {
  readonly impl: Def;
  readonly header: TraitRef;
}

function positiveImpls(cx: TypeContext, trait: Def): ImplHeader[] {
  return cx.implsOfTrait(trait, null).flatMap((impl) => {
    const header = cx.implTraitRef(impl);
    return header && implPolarity(impl) !== 'negative' && !isForHiddenType(header) ? [{ impl, header }] : [];
  });
}

function isForHiddenType(header: TraitRef): boolean {
  const self = peelRefs(selfTypeOf(header));
  return self.kind === 'adt' && !self.def.crate.isLocal && !self.def.crate.isStd && isDocHidden(self.def);
}

/** Those for the same type, give or take references; failing that, those for the same kind of type. */
export function similarImpls(cx: TypeContext, bound: TraitRef): ImplHeader[] {
  const all = positiveImpls(cx, bound.def);
  const withLikeness = (wanted: Likeness) =>
    all.filter(({ header }) => likeness(selfTypeOf(bound), selfTypeOf(header)) === wanted);
  const exact = withLikeness('exact');
  return exact.length > 0 ? exact : withLikeness('rough');
}

/** All that are for a particular type which the code at hand can name. */
export function nameableImpls({ cx, owner }: Inference, trait: Def): ImplHeader[] {
  return positiveImpls(cx, trait).filter(({ header }) => {
    const self = selfTypeOf(header);
    const named = peelRefs(self);
    return (
      self.kind !== 'param' &&
      (named.kind !== 'adt' || isVisibleFrom(named.def.visibility, owner ?? cx.program.local.root))
    );
  });
}

type Likeness = 'exact' | 'rough' | null;

function likeness(a: Type, b: Type): Likeness {
  const [first, second] = [a, b].map(familyOf);
  if (first === null || second === null) return null;
  if (a === b || (a.kind === 'param' && b.kind === 'param' && a.index === b.index && a.name === b.name)) return 'exact';
  if (first !== 'pointer' && second !== 'pointer') return first === second ? 'rough' : null;
  return likeness(peelPointers(a), peelPointers(b));
}

function peelPointers(type: Type): Type {
  return type.kind === 'ref' || type.kind === 'pointer' ? peelPointers(type.pointee) : type;
}

// biome-ignore format: a table
const FAMILIES: Partial<Record<Type['kind'], string>> = {
  int: 'number', float: 'number', intVariable: 'number', floatVariable: 'number',
  ref: 'pointer', slice: 'array', fnDef: 'fnPointer',
};

function familyOf(type: Type): string | Def | null {
  if (type.kind === 'variable' || type.kind === 'error') return null;
  if (type.kind === 'adt' || type.kind === 'foreign') return isLangItem(type.def, 'String') ? 'str' : type.def;
  return FAMILIES[type.kind] ?? type.kind;
}
