import type { Def } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import {
  explainAngleBracketsOnFnTrait,
  explainManualFnImpl,
  explainParensOnOtherTrait,
} from '../errors/paren-sugar.js';
import { hasParenSugar } from '../queries/items.js';
import { type Lowering, reject } from './lowering.js';

/** Without `unboxed_closures`, the `Fn` traits are written with parentheses, no other is, and none can be implemented. */
export function checkParenSugar(lx: Lowering, trait: Def, segment: ast.PathSegment, isImpl: boolean): void {
  const { crate } = lx.owner;
  if (crate.isStd || crate.session.features.has('unboxed_closures')) return;
  const hasParens = segment.args?.kind === 'ParenArgs';
  if (!hasParenSugar(trait)) {
    if (hasParens) reject(lx, explainParensOnOtherTrait(crate.session, segment));
    return;
  }
  if (!hasParens) reject(lx, explainAngleBracketsOnFnTrait(crate.session, segment, isImpl));
  if (isImpl) reject(lx, explainManualFnImpl(trait, segment));
}
