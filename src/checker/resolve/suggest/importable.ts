// Searches every module for the items that a missing name could be imported from.

import { argumentsOf } from '../../expand/index.js';
import type { Ident } from '../../syntax/ast/index.js';
import { escapeName } from '../../syntax/tokens/keywords.js';
import type { Crate } from '../crate.js';
import { type Def, isVisibleFrom } from '../def.js';
import { type Binding, defOfBinding, isCrateBinding, isWrittenImport } from '../graph/binding.js';
import { bestBinding, type Module, nameOfSlot, scopeOf } from '../graph/module.js';
import { PRIMITIVES } from '../lookup/builtins.js';
import { lookUpExternPrelude } from '../lookup/in-scope.js';
import { bindingOf } from '../lookup/query.js';
import { defOfRes, type Namespace, type Res } from '../res.js';
import type { Resolver } from '../resolver.js';

export interface Importable {
  readonly path: string;
  readonly res: Res;
  readonly accessible: boolean;
  readonly reexported: boolean;
  /** By `#[doc(hidden)]` in another crate. */
  readonly hidden: boolean;
}

interface Search {
  readonly cx: Resolver;
  readonly ident: Ident;
  readonly namespace: Namespace;
  readonly from: Module;
  accepts(res: Res): boolean;
}

/** A module, and how the search came to it. */
interface Route {
  readonly module: Module;
  readonly prefix: string;
  readonly accessible: boolean;
  readonly hidden: boolean;
}

export function findImportable(
  cx: Resolver,
  ident: Ident,
  namespace: Namespace,
  from: Module,
  accepts: Search['accepts'],
): Importable[] {
  const search = { cx, ident, namespace, from, accepts };
  if (cx.editionAt(ident) === 2015) return searchCrate(search, cx.crate, '');
  const found = searchCrate(search, cx.crate, 'crate::');
  for (const [name, { fromFlag }] of cx.externPrelude) {
    if (fromFlag && !cx.dependencies.load(name, null)) continue;
    const lookup = lookUpExternPrelude(
      cx,
      { name, span: ident.span },
      { scope: { module: from, macros: null, invocation: null }, final: null },
    );
    const crate = defOfBinding(bindingOf(lookup))?.crate;
    const shadow = defOfBinding(bestBinding(scopeOf(from.home).find(name, 'type')));
    if (crate && crate !== cx.crate)
      found.push(...searchCrate(search, crate, `${shadow?.parent ? '::' : ''}${name}::`));
  }
  return found;
}

/** Goes depth first, and through re-exported modules last, so that an item is found by its own path if it can be. */
function searchCrate(search: Search, crate: Crate, prefix: string): Importable[] {
  const found: Importable[] = [];
  const direct: Route[] = [{ module: scopeOf(crate.root), prefix, accessible: true, hidden: false }];
  const indirect: Route[] = [];
  const seen = new Set<Def>([crate.root]);
  for (let route = direct.pop(); route; route = direct.pop() ?? indirect.pop()) {
    if (route.module.loader) {
      for (const candidate of searchStd(search, route)) keep(found, candidate);
      continue;
    }
    for (const slot of route.module.slots) {
      const binding = bestBinding(slot);
      const name = nameOfSlot(slot);
      const step = binding && name !== '_' ? follow(search, route, name, binding) : null;
      if (!step || !binding) continue;
      const isWanted =
        name === search.ident.name && slot.namespace === search.namespace && route.module !== search.from;
      if (isWanted && search.accepts(step.res)) keep(found, step);
      const def = defOfRes(step.res);
      if (!def?.scope || seen.has(def) || isInExternPrelude(search, binding)) continue;
      seen.add(def);
      (step.reexported ? indirect : direct).push({ ...step, module: def.scope, prefix: `${step.path}::` });
    }
  }
  return found;
}

function isInExternPrelude({ cx, ident }: Search, binding: Binding): boolean {
  const item = binding.import?.item;
  return isCrateBinding(binding) && cx.editionAt(ident) > 2015 && !(item?.kind === 'ExternCrateItem' && item.original);
}

function follow({ cx, from }: Search, route: Route, name: string, binding: Binding): Importable | null {
  const def = defOfBinding(binding);
  const isLocal = route.module.home.crate === cx.crate;
  const isVisible = isVisibleFrom(binding.visibility, from.home);
  const accessible = route.accessible && isVisible;
  const reexported = isLocal && isWrittenImport(binding) && !isCrateBinding(binding);
  if (def?.kind.startsWith('associated') || binding.res.kind === 'error' || (!accessible && !isLocal)) return null;
  if (reexported && itemOf(binding.res)?.kind === 'variant') return null;
  if (!isVisible && binding.source && isVisibleFrom(binding.source.visibility, from.home)) return null;
  const path = route.prefix + escapeName(name, cx.session.options.edition).replace(/^r#(?=crate$|self$|super$)/, '');
  return {
    path,
    res: binding.res,
    accessible,
    reexported,
    hidden: route.hidden || (def !== null && isHiddenAbroad(def)),
  };
}

/** A constructor counts as its struct or variant. */
export function itemOf(res: Res): Def | null {
  const def = defOfRes(res);
  return def?.kind === 'constructor' ? def.parent : def;
}

function isHiddenAbroad(def: Def): boolean {
  return (
    !def.crate.isLocal &&
    argumentsOf(def.attributes, 'doc').some((option) => option.form === 'word' && option.name === 'hidden')
  );
}

/** Each item is listed once, by the first path that can be used. */
function keep(found: Importable[], candidate: Importable): void {
  const known = found.findIndex(({ res }) => itemOf(res) === itemOf(candidate.res));
  if (known >= 0 && (found[known].accessible || !candidate.accessible)) return;
  if (known >= 0) found.splice(known, 1);
  found.push(candidate);
}

/** The index of names stands in for a walk, which would load the whole model. */
function searchStd(
  { cx, ident, namespace, accepts }: Search,
  { module, prefix, accessible, hidden }: Route,
): Importable[] {
  const { library } = cx.dependencies;
  if (module.parent || !accessible) return [];
  const start = `${module.home.crate.name}::`;
  const paths = library.source.names
    .pathsTo(ident.name)
    .filter(
      ({ path, unstable }) =>
        path.startsWith(start) && !path.includes('::prelude::') && (!unstable || cx.session.options.uiTesting),
    )
    .sort((a, b) => Number(a.unstable) - Number(b.unstable) || a.path.split('::').length - b.path.split('::').length)
    .map(({ path }) => ({ path, res: library.find(path.split('::'), namespace)?.res }));
  if (namespace === 'type')
    paths.push({ path: `${start}primitive::${ident.name}`, res: PRIMITIVES.get(ident.name)?.res });
  return paths.flatMap(({ path, res }) =>
    res && accepts(res) ? { path: prefix + path.slice(start.length), res, accessible, reexported: false, hidden } : [],
  );
}
