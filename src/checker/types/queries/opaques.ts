import { Def } from '../../resolve/index.js';
import { forEachChild, type ImplTraitType, type Node, type UseBound } from '../../syntax/ast/index.js';
import { editionOf } from '../../syntax/spans.js';
import type { TypeContext } from '../context.js';
import type { Query } from '../query.js';
import { isTraitImpl, parentOf } from './items.js';
import { lifetimesIn } from './late-bound.js';

/** The `impl Trait` types of a function's signature, or of a type alias, that stand where they are allowed, outer ones first. */
export interface ImplTraits {
  readonly arguments: readonly ImplTraitType[];
  readonly returned: readonly ImplTraitType[];
}

const implTraitsQuery: Query<ImplTraits> = {
  compute(_, { kind, node, parent }) {
    const found = { arguments: [], returned: [] };
    if (kind === 'type-alias' && node.kind === 'TypeAliasItem' && node.type)
      collectImplTraits(node.type, found.returned);
    if (node.kind !== 'FnItem' || parent?.kind === 'foreign-module') return found;
    for (const { bounds } of node.generics.params)
      for (const bound of bounds) collectImplTraits(bound, found.arguments);
    for (const param of node.params) collectImplTraits(param.type, found.arguments);
    if (node.returnType) collectImplTraits(node.returnType, found.returned);
    return found;
  },
};

export function implTraitsIn(cx: TypeContext, fn: Def): ImplTraits {
  return cx.ask(implTraitsQuery, fn);
}

function collectImplTraits(node: Node, found: ImplTraitType[]): void {
  if (node.kind === 'FnPointerType' || node.kind === 'ParenArgs' || node.kind === 'AnonConst') return;
  if (node.kind === 'QualifiedSelf') return;
  if (node.kind === 'ImplTraitType') found.push(node);
  if (node.kind === 'Path') collectImplTraits(node.segments[node.segments.length - 1], found);
  else forEachChild(node, (child) => collectImplTraits(child, found));
}

/** The function or type alias that has the opaque type. */
export function opaqueOwnerOf(opaque: Def): Def {
  const parent = parentOf(opaque);
  return parent.kind === 'opaque-type' ? opaqueOwnerOf(parent) : parent;
}

/** In a trait, an `impl Trait` return type is an associated type with no name, which each impl gives a value. */
export function isOpaqueInTrait(def: Def): boolean {
  return def.kind === 'opaque-type' && opaqueOwnerOf(def).parent?.kind === 'trait';
}

const asyncOpaqueQuery: Query<Def | null> = {
  compute(_, fn) {
    const isAsync = fn.node.kind === 'FnItem' && fn.node.header.coroutine !== null;
    return isAsync ? new Def('opaque-type', '', fn.node, fn, fn.crate) : null;
  },
};

/** The future that an `async fn` returns. Its node is the function's. */
export function asyncOpaqueOf(cx: TypeContext, fn: Def): Def | null {
  return cx.ask(asyncOpaqueQuery, fn);
}

/** The opaque types that a function or a type alias declares, a function's future first. */
export function opaquesDeclaredBy(cx: TypeContext, fn: Def): Def[] {
  const future = asyncOpaqueOf(cx, fn);
  const written = implTraitsIn(cx, fn).returned.map((node) => fn.resolutions.defOf(node));
  return future ? [future, ...written] : written;
}

export function useBoundOf({ node }: Def): UseBound | null {
  return node.kind === 'ImplTraitType' ? (node.bounds.find((bound) => bound.kind === 'UseBound') ?? null) : null;
}

/** Whether the hidden type may use every lifetime in scope, named in its bounds or not. */
export function capturesAllLifetimes(opaque: Def): boolean {
  if (useBoundOf(opaque)) return false;
  if (opaque.node.kind === 'FnItem') return true;
  if (opaqueOwnerOf(opaque).kind === 'type-alias') return true;
  const container = parentOf(opaqueOwnerOf(opaque));
  if (container.kind === 'trait' || isTraitImpl(container)) return true;
  return editionOf(opaque.node.span, opaque.crate.session.options.edition) >= 2024;
}

/** Whether the hidden type may use a lifetime parameter of the enclosing items. */
export function capturesLifetime(opaque: Def, lifetime: Def): boolean {
  return capturesAllLifetimes(opaque) || lifetimesIn(opaque.resolutions, [opaque.node]).has(lifetime);
}

/** The captured lifetimes that are not among its function's generics, so that the opaque type needs its own. */
export function capturedLateLifetimes(cx: TypeContext, opaque: Def): Def[] {
  const { node, resolutions } = opaque;
  const late = cx.genericsOf(opaqueOwnerOf(opaque)).lateBound.filter((def) => capturesLifetime(opaque, def));
  if (node.kind !== 'ImplTraitType') return late;
  const declaredOutside = ({ binder }: Def): boolean => binder !== null && binder.span.start < node.span.start;
  return [...late, ...[...lifetimesIn(resolutions, [node])].filter(declaredOutside)];
}
