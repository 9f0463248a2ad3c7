// Finds the code that an obligation is about. These are searches, which only errors can afford.

import { type Span, sameRange, sameSpan } from '../../../source/span.js';
import type { Def, Local } from '../../resolve/index.js';
import { ancestorsOf } from '../../syntax/ast/ancestors.js';
import {
  type Expr,
  isExpr,
  type LetStatement,
  type Node,
  type Param,
  tailOf,
  walk,
  withoutParens,
} from '../../syntax/ast/index.js';
import { findAncestorInSameContext } from '../../syntax/spans.js';
import type { Type } from '../../types/index.js';
import type { Inference } from '../inference/inference.js';

/** The first node under `root` that passes `test`, outer ones first. */
export function findNode<Found extends Node>(root: Node | undefined, test: (node: Node) => node is Found): Found | null;
export function findNode(root: Node | undefined, test: (node: Node) => boolean): Node | null;
export function findNode(root: Node | undefined, test: (node: Node) => boolean): Node | null {
  const found: Node[] = [];
  if (root) walk(root, (node) => found.length === 0 && !(test(node) && found.push(node)));
  return found.at(0) ?? null;
}

/** The outermost node of the item being checked that has just this span and passes `test`. */
export function nodeAt<Found extends Node>(
  { owner }: Inference,
  span: Span,
  test: (node: Node) => node is Found,
): Found | null {
  const nodes = owner && nodesByStart(owner.node).get(span.start);
  return nodes?.find((node): node is Found => sameRange(node.span, span) && test(node)) ?? null;
}

const startIndices = new WeakMap<Node, Map<number, Node[]>>();

/** One body may have thousands of errors, and each looks for several nodes. */
function nodesByStart(root: Node): ReadonlyMap<number, readonly Node[]> {
  const known = startIndices.get(root);
  if (known) return known;
  const index = new Map<number, Node[]>();
  walk(root, (node) => index.get(node.span.start)?.push(node) ?? index.set(node.span.start, [node]));
  startIndices.set(root, index);
  return index;
}

export function exprAt(inference: Inference, span: Span): Expr | null {
  return nodeAt(inference, span, isExpr);
}

/** Parentheses do not count as a parent. */
export function parentNodeOf({ owner }: Inference, node: Node): Node | null {
  return (owner && ancestorsOf(owner.node, node).find((ancestor) => ancestor.kind !== 'ParenExpr')) ?? null;
}

export function localNamedBy({ owner }: Inference, expr: Expr): Local | null {
  const inner = withoutParens(expr);
  const res = inner.kind === 'PathExpr' ? owner?.resolutions.ofPath(inner.path).base : null;
  return res?.kind === 'local' ? res.local : null;
}

/** The `let` or the parameter whose whole pattern is the variable that `expr` names. */
export function declarationOf(inference: Inference, expr: Expr): LetStatement | Param | null {
  const local = localNamedBy(inference, expr);
  const parent = local && parentNodeOf(inference, local.pattern);
  return parent?.kind === 'LetStatement' || parent?.kind === 'Param' ? parent : null;
}

/** The expression that gives nested blocks their value. */
export function innermostTail(expr: Expr): Expr {
  const inner = withoutParens(expr);
  const tail = inner.kind === 'BlockExpr' ? tailOf(inner.block) : null;
  return tail ? innermostTail(tail) : expr;
}

/** The `return` values and the tail of a function. */
export function returnedValuesOf({ node }: Def): Expr[] {
  if (node.kind !== 'FnItem' || !node.body) return [];
  const values: Expr[] = [];
  const addTails = (expr: Expr | null): void => {
    if (expr?.kind === 'BlockExpr') addTails(tailOf(expr.block));
    else if (expr?.kind === 'IfExpr') [tailOf(expr.consequent), expr.alternative].forEach(addTails);
    else if (expr?.kind === 'MatchExpr') expr.arms.map((arm) => arm.body).forEach(addTails);
    else if (expr && expr.kind !== 'ReturnExpr') values.push(expr);
  };
  walk(node.body, (inner) => {
    if (inner.kind === 'ReturnExpr' && inner.value) values.push(inner.value);
    return inner.kind !== 'ClosureExpr' && inner.kind !== 'ItemStatement';
  });
  addTails(tailOf(node.body));
  return values;
}

/** Where `node` shows up in the code that `context` is in, which may be a call of a macro. */
export function spanSeenFrom(node: Node, context: Span): Span {
  return findAncestorInSameContext(node.span, context) ?? node.span;
}

export function resolvedTypeOf(inference: Inference, node: Node): Type | null {
  const type = inference.body?.typeOf(node);
  return type ? inference.resolve(type) : null;
}

export function adjustedTypeOf(inference: Inference, expr: Expr): Type | null {
  const type = inference.body?.adjustedTypeOf(expr);
  return type ? inference.resolve(type) : null;
}

export function isAsyncClosure({ node }: Def): boolean {
  return node.kind === 'ClosureExpr' && node.coroutine !== null;
}

/** For the span of a path that is called, that of the whole call. */
export function spanOfUse({ owner }: Inference, span: Span): Span {
  return (
    findNode(
      owner?.node,
      (node) => node.kind === 'CallExpr' && node.callee.kind === 'PathExpr' && sameSpan(node.callee.span, span),
    )?.span ?? span
  );
}
