// The rules of well-formed syntax that the grammar leaves open, so that `cfg` can remove what breaks them.

import type { Span } from '../../../source/span.js';
import type { Session } from '../../session/session.js';
import { type Block, type Crate, forEachChild, type Item, type Node } from '../ast/index.js';
import { validateFnPointer, validateParams } from './functions.js';
import {
  validateArgumentOrder,
  validateBounds,
  validateGenerics,
  validateImplTrait,
  validateTraitObject,
} from './generics.js';
import { validateItem } from './items.js';

/** What holds the item that is being checked. */
export type Container = Crate | Item | Block;

export interface Validation {
  readonly session: Session;
  container: Container;
  /** The `impl Trait` whose generic arguments are being checked. */
  outerImplTrait: Span | null;
}

export function validateCrate(session: Session, crate: Crate): void {
  const cx: Validation = { session, container: crate, outerImplTrait: null };
  const visit = (node: Node): void => {
    const { container, outerImplTrait } = cx;
    validateNode(cx, node);
    // The bounds of an alias are checked after its `where` clause.
    const lateBounds = node.kind === 'TypeAliasItem';
    if (!lateBounds && 'bounds' in node) validateBounds(session, node);
    if (node.kind === 'Block' || 'items' in node) cx.container = node;
    if (node.kind === 'ImplTraitType') cx.outerImplTrait = node.span;
    else if (node.kind === 'AssocConstraint' || node.kind === 'AnonConst') cx.outerImplTrait = null;
    if (node.kind === 'ParenArgs') {
      for (const input of node.inputs) visit(input);
      cx.outerImplTrait = null;
      if (node.output) visit(node.output);
    } else forEachChild(node, visit);
    if (lateBounds) validateBounds(session, node);
    cx.container = container;
    cx.outerImplTrait = outerImplTrait;
  };
  visit(crate);
}

function validateNode(cx: Validation, node: Node): void {
  if ('visibility' in node && node.kind !== 'FieldDef' && node.kind !== 'Variant') validateItem(cx, node);
  else if (node.kind === 'Generics') validateGenerics(cx.session, node);
  else if (node.kind === 'AngleArgs') validateArgumentOrder(cx.session, node);
  else if (node.kind === 'ClosureExpr') validateParams(cx.session, node.params, false);
  else if (node.kind === 'FnPointerType') validateFnPointer(cx.session, node);
  else if (node.kind === 'TraitObjectType') validateTraitObject(cx.session, node);
  else if (node.kind === 'ImplTraitType') validateImplTrait(cx, node);
}
