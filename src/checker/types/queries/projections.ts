import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import {
  fold,
  type GenericArg,
  type GenericArgs,
  Has,
  instantiate,
  liberate,
  type ProjectionPredicate,
  type ProjectionType,
  type Term,
  type TraitRef,
  type Type,
} from '../core/index.js';
import { argsFor, errorArgFor } from './generics.js';
import { implItemFor, parentOf } from './items.js';
import { isOpaqueInTrait, opaqueOwnerOf, opaquesDeclaredBy } from './opaques.js';

/** The trait that declares an associated type, or whose method returns an opaque one. */
function traitOfAlias(def: Def): Def {
  return parentOf(def.kind === 'opaque-type' ? opaqueOwnerOf(def) : def);
}

export function traitRefOfAlias(cx: TypeContext, { def, args }: ProjectionType): TraitRef {
  const trait = traitOfAlias(def);
  const count = cx.genericsOf(trait).all.length;
  return cx.traitRef(trait, args.length === count ? args : args.slice(0, count));
}

/** What `impl`, with these arguments, makes of `alias`. `null` if it lacks the item. */
export function projectedType(cx: TypeContext, impl: Def, implArgs: GenericArgs, alias: ProjectionType): Type | null {
  if (alias.def.kind === 'opaque-type') return projectedReturnType(cx, impl, implArgs, alias);
  const item = implItemFor(impl, alias.def);
  if (item) return cx.typeOf(item, argsForImplItem(cx, item, implArgs, alias.def, alias.args));
  const hasDefault = alias.def.node.kind === 'TypeAliasItem' && alias.def.node.type !== null;
  return hasDefault ? cx.typeOf(alias.def, alias.args) : null;
}

/** The arguments of an impl's item, given those of the trait's. Where their generics disagree, that is an error. */
export function argsForImplItem(
  cx: TypeContext,
  item: Def,
  implArgs: GenericArgs,
  traitItem: Def,
  traitItemArgs: GenericArgs,
): GenericArgs {
  const unused = traitItemArgs.slice(cx.genericsOf(traitItem).parentCount);
  return argsFor(cx, item, (param) => {
    if (param.index < implArgs.length) return implArgs[param.index];
    const at = unused.findIndex(({ sort }) => sort === param.sort);
    return at < 0 ? errorArgFor(cx, param) : unused.splice(at, 1)[0];
  });
}

/** Finds the part of the impl's return type that stands where the trait's has `alias`. */
function projectedReturnType(cx: TypeContext, impl: Def, implArgs: GenericArgs, alias: ProjectionType): Type | null {
  const declared = opaqueOwnerOf(alias.def);
  const method = implItemFor(impl, declared);
  if (!method) return declared.node.kind === 'FnItem' && declared.node.body ? cx.opaque(alias.def, alias.args) : null;
  const declaredArgs = alias.args.slice(0, cx.genericsOf(declared).all.length);
  const pattern = liberate(cx, cx.signatureOf(declared), declared);
  const actual = liberate(cx, cx.signatureOf(method), method);
  const found = counterpartOf(cx, alias.def, pattern.output, actual.output);
  if (!found) return cx.error;
  const args = argsForImplItem(cx, method, implArgs, declared, declaredArgs);
  const late = lateLifetimeArgs(cx, alias, pattern, actual);
  const closed = fold(cx, instantiate(cx, found, args), Has.FreeRegion, (arg) =>
    arg.kind === 'free' && arg.scope === method ? (late.get(arg) ?? cx.erasedRegion) : null,
  );
  return closed;
}

/** Pairs the late-bound lifetimes of an impl's method with the arguments that `alias` has for the trait's. */
function lateLifetimeArgs(cx: TypeContext, alias: ProjectionType, pattern: Term, actual: Term): Map<Term, GenericArg> {
  const pairs = new Map<Term, GenericArg>();
  const { own } = cx.genericsOf(alias.def);
  const visit = (declared: Term, implemented: Term | undefined): void => {
    if (declared.kind !== implemented?.kind) return;
    const param = declared.kind === 'free' ? own.find(({ def }) => def === declared.bound.def) : null;
    if (param) pairs.set(implemented, alias.args[param.index]);
    for (const [index, part] of declared.parts.entries()) visit(part, implemented.parts[index]);
  };
  visit(pattern, actual);
  return pairs;
}

function counterpartOf(cx: TypeContext, opaque: Def, pattern: Term, actual: Term | undefined): Type | null {
  if (!actual) return null;
  if (pattern.kind === 'projection' && pattern.def.kind === 'opaque-type') {
    if (actual.sort !== 'type') return null;
    return pattern.def === opaque ? actual : counterpartInBounds(cx, opaque, pattern.def, actual);
  }
  if (pattern.kind !== actual.kind) return null;
  for (const [index, part] of pattern.parts.entries()) {
    const found = counterpartOf(cx, opaque, part, actual.parts[index]);
    if (found) return found;
  }
  return null;
}

/** For the inner type of `impl Iterator<Item = impl Debug>`, when `actual` stands for the outer one. */
function counterpartInBounds(cx: TypeContext, opaque: Def, outer: Def, actual: Type): Type | null {
  for (const { predicate } of cx.itemBounds(outer)) {
    if (predicate.kind !== 'projects') continue;
    const { def, args } = predicate.alias;
    const found = counterpartOf(
      cx,
      opaque,
      predicate.type,
      promisedType(cx, actual, def) ?? cx.projection(def, args.with(0, actual)),
    );
    if (found) return found;
  }
  return null;
}

/** What the bounds of an opaque type say that one of its associated types is. */
function promisedType(cx: TypeContext, type: Type, item: Def): Type | null {
  if (type.kind !== 'opaque') return null;
  for (const { predicate } of cx.itemBounds(type.def)) {
    if (predicate.kind === 'projects' && predicate.alias.def === item)
      return instantiate(cx, predicate.type, type.args);
  }
  return null;
}

/** What the body of a provided method may assume: that the types it returns are its own opaque ones. */
export function definingProjections(cx: TypeContext, fn: Def): ProjectionPredicate[] {
  if (fn.node.kind !== 'FnItem' || !fn.node.body) return [];
  return opaquesDeclaredBy(cx, fn)
    .filter(isOpaqueInTrait)
    .map((def) => {
      const { parentCount, identity } = cx.genericsOf(def);
      const args = identity.map((arg, index) => (index < parentCount ? arg : cx.boundRegion(0, index - parentCount)));
      return cx.projects(cx.projection(def, args), cx.opaque(def, args));
    });
}
