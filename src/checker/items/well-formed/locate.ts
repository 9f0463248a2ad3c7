import type { Def } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { forEachChild } from '../../syntax/ast/index.js';
import { causeAt, Fulfillment, type Inference, type Obligation, type UnmetObligation } from '../../traits/index.js';
import {
  eraseRegions,
  HAS_VARIABLE,
  has,
  loweringIn,
  lowerType,
  type Predicate,
  type Term,
} from '../../types/index.js';
import { definitionNamedBy, isTypeNode } from '../syntax.js';

/** Moves an error to the innermost of the written types that has the same fault on its own. */
export function locateFault(
  inference: Inference,
  owner: Def,
  unmet: UnmetObligation,
  written: readonly ast.Type[],
): UnmetObligation {
  const { cx } = inference;
  const plain = (predicate: Predicate): Term => eraseRegions(cx, inference.resolve(predicate));
  const wanted = plain(unmet.obligation.predicate);
  if (has(wanted, HAS_VARIABLE) || unmet.fault.kind === 'projection') return unmet;
  let best = { cause: unmet.obligation.cause, depth: 0 };
  const visit = (node: ast.Node, depth: number): void => {
    if (node.kind === 'AnonConst') return;
    const isType = isTypeNode(node) && node.kind !== 'ParenType' && !namesConstant(owner, node);
    const same = isType && faultsOf(inference, owner, node).find(({ predicate }) => plain(predicate) === wanted);
    if (same && depth >= best.depth) best = { cause: same.cause, depth };
    forEachChild(node, (child) => visit(child, depth + Number(isType)));
  };
  for (const type of written) visit(type, 0);
  return { ...unmet, obligation: { ...unmet.obligation, cause: best.cause } };
}

function namesConstant(owner: Def, type: ast.Type): boolean {
  return /const|static|function/.test(definitionNamedBy(owner, type)?.kind ?? '');
}

function faultsOf(inference: Inference, owner: Def, node: ast.Type): Obligation[] {
  const { cx } = inference;
  const type = lowerType(loweringIn(cx, owner), node);
  const fulfillment = new Fulfillment(inference);
  fulfillment.require(cx.wellFormed(type), causeAt(node.span));
  return fulfillment.solveAll().map((unmet) => unmet.obligation);
}
