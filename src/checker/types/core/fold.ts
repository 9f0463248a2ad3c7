import type { Const } from './const.js';
import type { Interner } from './interner.js';
import type { ProjectionPredicate, TraitRef } from './predicate.js';
import type { Region } from './region.js';
import { isBinder } from './table.js';
import { type GenericArg, type GenericArgs, Has, type Term } from './term.js';
import type { Signature, Type } from './type.js';

/** What folding a `T` gives: a type may become any other type, while a predicate keeps its kind. */
export type Folded<T extends Term> = T extends Type ? Type : T extends Region ? Region : T extends Const ? Const : T;

/** Maps each of `terms`, and returns the same array if none changed. */
export function mapTerms<T extends Term>(terms: readonly T[], map: (term: T) => T): readonly T[] {
  let mapped: T[] | null = null;
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index];
    const result = map(term);
    if (result !== term) mapped ??= terms.slice();
    if (mapped) mapped[index] = result;
  }
  return mapped ?? terms;
}

/** One step of a fold: `term` with each of its parts mapped to a term of the same sort. */
export function mapParts<T extends Term>(cx: Interner, term: T, map: (part: Term) => Term): T {
  cx.spendSteps(1);
  const parts = mapTerms(term.parts, map);
  return parts === term.parts ? term : (withParts(cx, term, parts) as T);
}

/**
 * Rebuilds `term` from the outside in. Only parts with one of `flags` are visited. `replace` gives an argument's
 * replacement, or `null` to look inside it; `depth` counts the binders entered so far.
 */
export function fold<T extends Term>(
  cx: Interner,
  term: T,
  flags: number,
  replace: (arg: GenericArg, depth: number) => GenericArg | null,
): Folded<T> {
  if ((term.flags & flags) === 0) return term as Folded<T>;
  let depth = 0;
  const visit = (part: Term): Term => {
    if ((part.flags & flags) === 0) return part;
    if (!isBinder(part)) return replace(part as GenericArg, depth) ?? mapParts(cx, part, visit);
    depth++;
    const result = mapParts(cx, part, visit);
    depth--;
    return result;
  };
  return visit(term) as Folded<T>;
}

/** Replaces every region that no binder binds. */
export function eraseRegions<T extends Term>(cx: Interner, term: T): Folded<T> {
  return fold(cx, term, Has.FreeRegion, (arg) => (arg.sort === 'region' ? cx.erasedRegion : null));
}

/** The first term in `term`, itself included, that passes `test`. Outer terms come before their parts. */
export function findTerm<Found extends Term>(term: Term, test: (term: Term) => term is Found): Found | null;
export function findTerm(term: Term, test: (term: Term) => boolean): Term | null;
export function findTerm(term: Term, test: (term: Term) => boolean): Term | null {
  return walk(term).find(test) ?? null;
}

export function mentions(term: Term, part: Term): boolean {
  return (term.flags & part.flags) === part.flags && walk(term).includes(part);
}

/** Each distinct term in `term`, itself first. With `flags`, only those that have one of them. */
export function walk(term: Term, flags: number | null = null): Term[] {
  const seen = new Set<Term>();
  const visit = (part: Term): void => {
    if ((flags !== null && (part.flags & flags) === 0) || seen.has(part)) return;
    seen.add(part);
    for (const inner of part.parts) visit(inner);
  };
  visit(term);
  return [...seen];
}

/** A term like `term`, made of `parts`, which match its own in number and sort. */
export function withParts(cx: Interner, term: Term, parts: readonly Term[]): Term {
  const args = parts as GenericArgs;
  const types = parts as readonly Type[];
  const last = parts.length - 1;
  switch (term.kind) {
    case 'adt':
    case 'fnDef':
    case 'projection':
    case 'opaque':
    case 'unevaluated':
      return cx[term.kind](term.def, args);
    case 'ref':
      return cx.ref(parts[0] as Region, types[1], term.mutable);
    case 'pointer':
      return cx.pointer(types[0], term.mutable);
    case 'array':
      return cx.array(types[0], parts[1] as Const);
    case 'slice':
      return cx.slice(types[0]);
    case 'tuple':
      return cx.tuple(types);
    case 'fnPointer':
      return cx.fnPointer(parts[0] as Signature);
    case 'closure':
      return cx.closure(term.def, args.slice(0, -3), parts[last - 2] as Signature, types[last - 1], types[last]);
    case 'coroutine':
      return cx.coroutine(term.def, args.slice(0, -2), types[last - 1], types[last]);
    case 'dyn': {
      const bounds = parts.slice(term.principal ? 1 : 0, last) as (TraitRef | ProjectionPredicate)[];
      return cx.dyn(term.principal && (parts[0] as TraitRef), bounds, parts[last] as Region);
    }
    case 'signature':
      return cx.signature(types.slice(0, last), types[last], term);
    case 'constValue':
      return cx.constValue(types[0], term.value);
    case 'trait':
      return cx.traitRef(term.def, args);
    case 'projects':
      return cx.projects(cx.projection(term.alias.def, args.slice(0, last)), types[last]);
    case 'outlives':
      return cx.outlives(parts[0] as Type | Region, parts[1] as Region);
    case 'wellFormed':
      return cx.wellFormed(args[0]);
    case 'constHasType':
      return cx.constHasType(parts[0] as Const, types[1]);
    case 'subtype':
    case 'coerce':
      return cx.subtype(term.kind, types[0], types[1]);
    default:
      return term;
  }
}
