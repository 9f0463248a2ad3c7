import { macroOfDollarCrate } from '../../expand/hygiene.js';
import { type Ident, PATH_ROOT } from '../../syntax/ast/index.js';
import { Crate } from '../crate.js';
import type { Place } from '../graph/import.js';
import { Module, type Scope, scopeOf } from '../graph/module.js';
import type { Resolver } from '../resolver.js';

/** The module that `self`, `super`, `crate`, `$crate` or a leading `::` stands for after `place`, if it is allowed there. */
export function placeOfKeyword(cx: Resolver, ident: Ident, place: Place, scope: Scope): Module | null {
  if (ident.name === 'super') {
    const from = place === 'scope' ? scope.module : place;
    const outer = from instanceof Module ? from.home.parent : null;
    return outer ? scopeOf(outer.module) : null;
  }
  if (place !== 'scope') return null;
  switch (ident.name) {
    case 'self':
      return scopeOf(scope.module.home);
    case 'crate':
    case PATH_ROOT:
      return cx.root;
    case '$crate': {
      const crate = macroOfDollarCrate(ident.span)?.crate;
      if (!crate) return cx.root;
      return scopeOf(
        (crate instanceof Crate ? crate : (cx.dependencies.library.crateNamed(crate.name) ?? cx.crate)).root,
      );
    }
    default:
      return null;
  }
}
