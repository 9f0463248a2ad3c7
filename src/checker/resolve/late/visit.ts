// Walks signatures and bodies once all items are known, and records what each name in them means.

import { forEachChild, type Node } from '../../syntax/ast/index.js';
import * as bodies from './bodies.js';
import * as generics from './generics.js';
import { resolveItem } from './items.js';
import { resolveJump, withinTarget } from './labels.js';
import { resolveLifetime, resolveReference } from './lifetimes.js';
import { noteTraitScope, resolvePathNode } from './paths.js';
import * as types from './types.js';
import type { Walker } from './walker.js';

export function visit(w: Walker, node: Node | null): void {
  if (!node) return;
  w.ancestors.push(node);
  dispatch(w, node);
  w.ancestors.pop();
}

export function visitAll(w: Walker, nodes: readonly Node[]): void {
  for (const node of nodes) visit(w, node);
}

export function visitChildren(w: Walker, node: Node): void {
  forEachChild(node, (child) => visit(w, child));
}

function dispatch(w: Walker, node: Node): unknown {
  switch (node.kind) {
    case 'LiteralExpr':
    case 'Visibility':
      return;
    case 'PathExpr':
      return resolvePathNode(w, node.qself, node.path, 'value');
    case 'StructExpr':
      resolvePathNode(w, node.qself, node.path, 'struct');
      visitAll(w, node.fields);
      return visit(w, node.base);
    case 'MethodCallExpr':
      noteTraitScope(w, node, node.method.ident);
      visit(w, node.receiver);
      visitAll(w, node.args);
      return visit(w, node.method.args);
    case 'FieldExpr':
      noteTraitScope(w, node, node.ident);
      return visit(w, node.base);
    case 'Block':
      return bodies.resolveBlock(w, node);
    case 'LetStatement':
      return bodies.resolveLet(w, node);
    case 'LetExpr':
      return bodies.resolveLetCondition(w, node);
    case 'IfExpr':
      return bodies.resolveIf(w, node);
    case 'Arm':
      return bodies.resolveArm(w, node);
    case 'ForExpr':
      return bodies.resolveFor(w, node);
    case 'BlockExpr':
      return node.label ? withinTarget(w, node, () => visit(w, node.block)) : visit(w, node.block);
    case 'LoopExpr':
    case 'WhileExpr':
      return withinTarget(w, node, () => visitChildren(w, node));
    case 'BreakExpr':
    case 'ContinueExpr':
      resolveJump(w, node);
      return visitChildren(w, node);
    case 'ClosureExpr':
    case 'AsyncBlockExpr':
      return bodies.resolveClosure(w, node);
    case 'AnonConst':
      return bodies.resolveAnonConst(w, node);
    case 'AsmOperand':
      return bodies.resolveAsmOperand(w, node);
    case 'PathType':
      return types.resolvePathType(w, node);
    case 'ReferenceType':
      resolveReference(w, node);
      return visit(w, node.type);
    case 'Lifetime':
      return resolveLifetime(w, node);
    case 'ImplTraitType':
      return types.resolveImplTrait(w, node);
    case 'FnPointerType':
      return types.resolveFnPointer(w, node);
    case 'ParenArgs':
      return types.resolveParenArgs(w, node);
    case 'AssocConstraint':
      return types.resolveConstraint(w, node);
    case 'TraitBound':
      return generics.resolveTraitBound(w, node);
    case 'UseBound':
      return generics.resolveUseBound(w, node);
    case 'BoundPredicate':
      return generics.resolveBoundPredicate(w, node);
    case 'Generics':
      return generics.resolveGenerics(w, node);
    case 'Variant':
    case 'FieldDef':
      return w.inDef(w.tables.defOf(node), () => visitChildren(w, node));
    default:
      return 'visibility' in node ? resolveItem(w, node) : visitChildren(w, node);
  }
}
