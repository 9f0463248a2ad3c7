import { writtenTypeOf } from '../items/index.js';
import { type Def, isAtLeast, type Visibility } from '../resolve/index.js';
import {
  Has,
  has,
  isFunction,
  isTrait,
  itemsInCheckOrder,
  type Term,
  type TypeContext,
  traitRefOfAlias,
  writtenGenericsOf,
} from '../types/index.js';

/** A type, a trait or an associated type that is named somewhere in a term. */
export interface Mention {
  readonly def: Def;
  readonly term: Term;
}

/** The definitions outside std that a term names. An `impl Trait` type names its bounds, not what it stands for. */
export function mentionsIn(cx: TypeContext, root: Term): Mention[] {
  const found: Mention[] = [];
  const seen = new Set<Term>();
  const visit = (term: Term): void => {
    if (!has(term, Has.Local) || seen.has(term)) return;
    seen.add(term);
    if (term.kind === 'projects') {
      visit(term.type);
      visit(term.alias);
    } else if (term.kind === 'opaque' || (term.kind === 'projection' && term.def.kind === 'opaque-type')) {
      for (const { predicate } of cx.itemBounds(term.def)) visit(predicate);
    } else if (term.kind !== 'unevaluated' && term.kind !== 'closure' && term.kind !== 'coroutine') {
      const isNamed =
        term.kind === 'adt' ||
        term.kind === 'foreign' ||
        term.kind === 'fnDef' ||
        term.kind === 'trait' ||
        term.kind === 'projection';
      if (isNamed && !term.def.crate.isStd) found.push({ def: term.def, term });
      if (term.kind === 'projection') visit(traitRefOfAlias(cx, term));
      if (term.kind === 'fnDef') visit(cx.signatureOf(term.def));
      if (term.kind === 'fnDef' && term.def.parent?.kind === 'impl') visit(cx.typeOf(term.def.parent));
      term.parts.forEach(visit);
    }
  };
  visit(root);
  return found;
}

export function narrowest(a: Visibility, b: Visibility): Visibility {
  return isAtLeast(a, b) ? b : a;
}

/** The types and traits that decide who can use an impl. */
export function headerMentionsOf(cx: TypeContext, impl: Def): Def[] {
  const mentions = mentionsIn(cx, cx.implTraitRef(impl) ?? cx.typeOf(impl));
  return mentions.map(({ def }) => def).filter(({ crate }) => crate.isLocal);
}

/** A part of what an item shows to its users. */
export interface Exposed {
  readonly term: Term;
  /** It is in the generics or the bounds, not in the item's own type. */
  readonly isBound: boolean;
}

export function interfaceOf(cx: TypeContext, def: Def): Exposed[] {
  const bounds: Term[] = [];
  if (writtenGenericsOf(def)) {
    for (const param of cx.genericsOf(def).own)
      if (param.sort === 'const' || param.hasDefault) bounds.push(cx.typeOf(param.def));
    const clauses = cx.ownPredicatesOf(def);
    for (const { predicate } of isTrait(def) ? clauses.slice(0, -1) : clauses) bounds.push(predicate);
  }
  if (def.kind === 'associated-type' && def.parent?.kind === 'trait')
    bounds.push(...cx.itemBounds(def).map(({ predicate }) => predicate));
  const own = isFunction(def) ? [cx.signatureOf(def)] : writtenTypeOf(def) ? [cx.typeOf(def)] : [];
  return [...bounds.map((term) => ({ term, isBound: true })), ...own.map((term) => ({ term, isBound: false }))];
}

/** The crate's items, each followed by its variants, fields and associated items. */
export function declarationsOf(cx: TypeContext): Def[] {
  const withParts = (def: Def): Def[] => [
    def,
    ...(def.kind === 'module' || def.kind === 'foreign-module' ? [] : def.children.flatMap(withParts)),
  ];
  return itemsInCheckOrder(cx)
    .filter(({ kind }) => !kind.startsWith('associated') && kind !== 'opaque-type')
    .flatMap(withParts);
}

/** Those of the crate's root first, then those of each module in turn. */
export function groupedByModule({ program }: TypeContext, defs: readonly Def[]): Def[][] {
  const groups = new Map<Def, Def[]>([[program.local.root, []]]);
  for (const def of defs) {
    const group = groups.get(def.module);
    if (group) group.push(def);
    else groups.set(def.module, [def]);
  }
  return [...groups.values()];
}
