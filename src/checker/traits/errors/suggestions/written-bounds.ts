import type { Def } from '../../../resolve/index.js';
import type { Bound } from '../../../syntax/ast/index.js';
import { type ParamType, wherePredicatesOn } from '../../../types/index.js';

/** The bounds that the source puts on a parameter, beside it or in the `where` clauses of `item` and its parents. */
export function boundsWrittenOn(item: Def, { def }: ParamType): Bound[] {
  const bounds = def.kind !== 'trait' && 'bounds' in def.node ? [...def.node.bounds] : [];
  for (let scope: Def | null = item; scope; scope = scope.parent) {
    for (const predicate of wherePredicatesOn(scope, def)) bounds.push(...predicate.bounds);
  }
  return bounds;
}
