import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import type { TraitRef, Type } from '../core/index.js';
import { lowerImplTraitRef } from '../lower/bounds.js';
import { loweringIn } from '../lower/lowering.js';
import type { Query } from '../query.js';
import { ImplsByType } from './impls-by-type.js';

/** Up to this many impls of one trait, looking at each is quicker than filing them. */
const FEW_IMPLS = 16;

export const implTraitRefQuery: Query<TraitRef | null> = {
  describe: (cx, def) => `computing trait implemented by \`${cx.printPath(def, 'defined')}\``,
  compute(cx, impl) {
    const path = impl.node.kind === 'ImplItem' ? impl.node.trait : null;
    return path && lowerImplTraitRef(loweringIn(cx, impl), path, cx.typeOf(impl));
  },
};

/** The definition that a type is built from, and that its inherent impls go with. */
export function definitionOfType(type: Type): Def | null {
  if (type.kind === 'dyn') return type.principal?.def ?? null;
  return type.kind === 'adt' || type.kind === 'foreign' ? type.def : null;
}

/** The word under which std files its impls for such a type, or `null` if the type could still be anything. */
export function headOfType(type: Type): string | null {
  switch (type.kind) {
    case 'int':
    case 'float':
      return type.name;
    case 'adt':
    case 'foreign':
    case 'dyn':
      return definitionOfType(type)?.name ?? 'dyn';
    case 'ref':
      return 'reference';
    case 'fnPointer':
      return 'fn';
    case 'variable':
    case 'intVariable':
    case 'floatVariable':
    case 'error':
      return null;
    default:
      return type.kind;
  }
}

export function implsOfTrait(cx: TypeContext, trait: Def, selfType: Type | null): readonly Def[] {
  return cx.program.implsOfTrait(trait, selfType && likelyHeadOf(selfType));
}

/** Like `implsOfTrait`, but narrower. It judges a reference by its pointee too: std has many impls for references. */
export function likelyImplsOf(cx: TypeContext, trait: Def, selfType: Type): readonly Def[] {
  const pointee = selfType.kind === 'ref' ? likelyHeadOf(selfType.pointee) : null;
  const head = pointee === null ? likelyHeadOf(selfType) : `&${pointee}`;
  const own = cx.program.userImplsOf(trait);
  if (own.length <= FEW_IMPLS) return cx.program.implsOfTrait(trait, head);
  return cx.program.stdImplsOf(trait, head).concat(filedImplsOf(cx, trait).possiblyFor(selfType));
}

/** Asked of the local crate's root, since what is asked of a trait of std is kept for other checks. */
const filedImplsQuery: Query<Map<Def, ImplsByType>> = { compute: () => new Map() };

function filedImplsOf(cx: TypeContext, trait: Def): ImplsByType {
  const byTrait = cx.ask(filedImplsQuery, cx.program.local.root);
  let filed = byTrait.get(trait);
  if (!filed) {
    filed = new ImplsByType();
    for (const impl of cx.program.userImplsOf(trait)) filed.add(impl, cx.typeOf(impl));
    byTrait.set(trait, filed);
  }
  return filed;
}

function likelyHeadOf(type: Type): string | null {
  if (type.kind === 'intVariable') return '{integer}';
  return type.kind === 'floatVariable' ? '{float}' : headOfType(type);
}

/** Asked of a crate's root. */
const inherentImplsQuery: Query<Map<Def, Def[]>> = {
  describe: () => 'finding all inherent impls defined in crate',
  compute(cx, { crate }) {
    const byType = new Map<Def, Def[]>();
    for (const impl of cx.program.inherentImplsIn(crate)) {
      const def = definitionOfType(cx.typeOf(impl));
      const impls = def && byType.get(def);
      if (impls) impls.push(impl);
      else if (def) byType.set(def, [impl]);
    }
    return byType;
  },
};

export function inherentImplsOf(cx: TypeContext, type: Type, itemName: string | null): readonly Def[] {
  const def = definitionOfType(type);
  if (def && !def.crate.isStd) return cx.ask(inherentImplsQuery, def.crate.root).get(def) ?? [];
  const head = headOfType(type);
  const impls = head === null ? [] : cx.program.stdInherentImpls(head, itemName);
  return impls.filter((impl) => definitionOfType(cx.typeOf(impl)) === def);
}

/** Whether it is a struct, an enum or a union with a `Drop` impl of its own. */
export function hasDestructor(cx: TypeContext, type: Type): boolean {
  return (
    type.kind === 'adt' &&
    cx.implsOfTrait(cx.langItem('drop'), type).some((impl) => definitionOfType(cx.typeOf(impl)) === type.def)
  );
}
