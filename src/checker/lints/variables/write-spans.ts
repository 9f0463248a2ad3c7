// Where rustc points for a write, which follows from how it lowers the code.

import type { Span } from '../../../source/span.js';
import { type Block, type Expr, type Node, tailOf, withoutParens } from '../../syntax/ast/index.js';
import { outsideMacros } from '../edits.js';
import type { LateContext } from '../late-context.js';
import type { Access } from './flow.js';

/** `isDropped` says that the variable's type has a destructor. */
export function spansOfWrite(cx: LateContext, { kind, node }: Access, isDropped: boolean): Span[] {
  if (kind === 'assign' && node.kind === 'AssignExpr' && isDropped) return [node.left.span];
  if (node.kind === 'InlineAsmExpr') return [outsideMacros(node.span)];
  const declaration = node.kind === 'IdentPattern' && !node.byRef && !node.subpattern ? cx.parentOf(node) : null;
  if (declaration?.kind !== 'LetStatement' || !declaration.init || declaration.else) return [node.span];
  return producersOf(cx, declaration.init).map(({ span }) => span);
}

/** A plain `let` has each branch of its value write straight to the variable. */
function producersOf(cx: LateContext, value: Expr | Block | null): Node[] {
  if (!value || cx.typeOf(value).kind === 'never') return [];
  const inner = value.kind === 'Block' ? value : withoutParens(value);
  switch (inner.kind) {
    case 'Block':
      return producersOf(cx, tailOf(inner));
    case 'BlockExpr':
      return producersOf(cx, inner.block);
    case 'IfExpr':
      return [inner.alternative, inner.consequent].flatMap((branch) => producersOf(cx, branch));
    case 'MatchExpr':
      return inner.arms.flatMap(({ body }) => producersOf(cx, body));
    case 'LoopExpr':
      return cx.tree.nodes.flatMap((jump) =>
        jump.kind === 'BreakExpr' && cx.resolutions.targetOf(jump) === inner ? producersOf(cx, jump.value) : [],
      );
    case 'BinaryExpr':
      return inner.operator === '&&' || inner.operator === '||' ? [value, ...producersOf(cx, inner.right)] : [value];
    default:
      return [value];
  }
}
