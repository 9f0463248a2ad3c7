import type { Def } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import type { Type } from '../core/index.js';
import { argsFor, paramIn } from '../queries/generics.js';
import { implTraitsIn, isOpaqueInTrait, opaqueOwnerOf } from '../queries/opaques.js';
import type { Lowering } from './lowering.js';
import { regionOfParam } from './regions.js';

/** One that stands where none may has been reported by `checkTypePlacement`. */
export function lowerImplTrait(lx: Lowering, node: ast.ImplTraitType): Type {
  const { cx } = lx;
  const def = lx.resolutions.defs.get(node.id);
  if (def?.kind === 'opaque-type') {
    return implTraitsIn(cx, opaqueOwnerOf(def)).returned.includes(node) ? lowerOpaque(lx, def) : cx.error;
  }
  const param = def && paramIn(cx, lx.owner, def);
  return param?.sort === 'type' ? param : cx.error;
}

export function lowerOpaque(lx: Lowering, opaque: Def): Type {
  const { cx } = lx;
  const { parentCount, identity } = cx.genericsOf(opaque);
  const args = argsFor(cx, opaque, ({ index, def }) =>
    index < parentCount ? identity[index] : def.binder ? cx.errorRegion : regionOfParam(lx, def),
  );
  return isOpaqueInTrait(opaque) ? cx.projection(opaque, args) : cx.opaque(opaque, args);
}
