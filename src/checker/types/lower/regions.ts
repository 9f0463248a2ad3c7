// A lifetime that a binder declares is first lowered as a free region. `bindLifetimes` closes over it once the
// signature or predicate is whole, so nothing in between has to count binders.

import type { Def, LifetimeRes } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import { type Binder, type FreeRegion, fold, Has, mapParts, openBinder, type Region } from '../core/index.js';
import { paramIn } from '../queries/generics.js';
import { isFunction, parentOf } from '../queries/items.js';
import type { Lowering } from './lowering.js';

export function lowerLifetime(lx: Lowering, node: ast.Lifetime | ast.ReferenceType): Region {
  return regionOfRes(lx, lx.resolutions.ofLifetime(node));
}

export function regionOfRes(lx: Lowering, res: LifetimeRes): Region {
  switch (res.kind) {
    case 'parameter':
      return regionOfParam(lx, res.def);
    case 'static':
      return lx.cx.staticRegion;
    case 'infer':
      return lx.cx.erasedRegion;
    case 'error':
      return lx.cx.errorRegion;
  }
}

export function regionOfParam({ cx, owner }: Lowering, lifetime: Def): Region {
  const early = paramIn(cx, owner, lifetime);
  return early?.sort === 'region' ? early : freeRegionOf(cx, lifetime);
}

/** For a late-bound lifetime of a function, this is the region that `liberate` gives. */
function freeRegionOf(cx: TypeContext, lifetime: Def): FreeRegion {
  const scope = parentOf(lifetime);
  const index = !lifetime.binder && isFunction(scope) ? cx.genericsOf(scope).lateBound.indexOf(lifetime) : 0;
  return cx.freeRegion(scope, cx.boundRegion(0, index, lifetime.name, lifetime));
}

/** Makes `binder`, which binds nothing yet, bind the free regions of these parameters. */
export function bindLifetimes<T extends Binder>(cx: TypeContext, binder: T, lifetimes: readonly Def[]): T {
  if (lifetimes.length === 0) return binder;
  return mapParts(cx, binder, (part) =>
    fold(cx, part, Has.FreeRegion, (arg, depth) => {
      if (arg.kind !== 'free') return null;
      const { name, def } = arg.bound;
      const index = def ? lifetimes.indexOf(def) : -1;
      return index < 0 ? arg : cx.boundRegion(depth, index, name, def);
    }),
  );
}

/** The reverse of `bindLifetimes`. The parameters that `binder` bound are added to `lifetimes`. */
export function unbindLifetimes<T extends Binder>(cx: TypeContext, binder: T, lifetimes: Def[]): T {
  return openBinder(cx, binder, ({ def }) => {
    if (!def) return cx.erasedRegion;
    lifetimes.push(def);
    return freeRegionOf(cx, def);
  });
}
