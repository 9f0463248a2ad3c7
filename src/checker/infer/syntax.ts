// Questions about the shape of expressions and patterns.

import { type Span, withRange } from '../../source/span.js';
import {
  type AnonConst,
  type Block,
  type BlockExpr,
  type Expr,
  type ForExpr,
  forEachChild,
  NONE,
  type Node,
  type ParenExpr,
  type ParenPattern,
  type Pattern,
  tailOf,
  type WhileExpr,
} from '../syntax/ast/index.js';
import { findAncestorInside } from '../syntax/spans.js';
import { keyOf } from './results.js';

export type BareExpr = Exclude<Expr, ParenExpr>;
export type BarePattern = Exclude<Pattern, ParenPattern>;

/**
 * The expression inside any parentheses, with a span that includes them, as messages show it. That is a copy, so
 * compare expressions with `isSameNode`.
 */
export function bare(expr: Expr): BareExpr {
  if (expr.kind !== 'ParenExpr') return expr;
  const inner = bare(expr.inner);
  return inner.kind !== 'TryExpr' && findAncestorInside(inner.span, expr.span) === inner.span
    ? { ...inner, span: expr.span }
    : inner;
}

/** The block of an `if` or a function, as an expression with the block's own id. */
export function blockAsExpr(block: Block): BlockExpr {
  return { kind: 'BlockExpr', id: block.id, span: block.span, attrs: NONE, label: null, block };
}

export function barePattern(pattern: Pattern): BarePattern {
  return pattern.kind === 'ParenPattern' ? barePattern(pattern.pattern) : pattern;
}

export function isSameNode(a: Node | null | undefined, b: Node | null | undefined): boolean {
  return a != null && b != null && keyOf(a) === keyOf(b);
}

/** Looks through blocks that hold nothing but one expression. */
export function peelBlocks(expr: Expr): BareExpr {
  const inner = bare(expr);
  const tail = inner.kind === 'BlockExpr' && inner.block.statements.length === 1 ? tailOf(inner.block) : null;
  return tail ? peelBlocks(tail) : inner;
}

/** The expression that gives a value to any blocks around it. */
export function finalExpr(expr: Expr): BareExpr {
  const inner = bare(expr);
  const tail = inner.kind === 'BlockExpr' ? tailOf(inner.block) : null;
  return tail ? finalExpr(tail) : inner;
}

export function peelBorrows(expr: Expr): BareExpr {
  const inner = bare(expr);
  return inner.kind === 'BorrowExpr' ? peelBorrows(inner.operand) : inner;
}

/** From the label or keyword to the end of the condition or the iterable. */
export function loopHeadSpan(loop: WhileExpr | ForExpr): Span {
  const last = findAncestorInside((loop.kind === 'ForExpr' ? loop.iterable : loop.condition).span, loop.span);
  return withRange(loop.span, loop.span.start, (last ?? loop.span).end);
}

/** The patterns directly inside one. */
export function subpatternsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case 'IdentPattern':
      return pattern.subpattern ? [pattern.subpattern] : [];
    case 'TupleStructPattern':
    case 'TuplePattern':
    case 'SlicePattern':
      return pattern.elements;
    case 'StructPattern':
      return pattern.fields.map((field) => field.pattern);
    case 'OrPattern':
      return pattern.alternatives;
    case 'ReferencePattern':
    case 'BoxPattern':
    case 'DerefPattern':
    case 'ParenPattern':
    case 'GuardPattern':
      return [pattern.pattern];
    default:
      return [];
  }
}

/** `..`, or `name @ ..` in a slice. */
export function isRestPattern(pattern: Pattern): boolean {
  return (pattern.kind === 'IdentPattern' ? pattern.subpattern : pattern)?.kind === 'RestPattern';
}

/** The strongest `ref` that is written in the patterns. */
export function explicitRefIn(patterns: readonly Pattern[]): 'shared' | 'mutable' | null {
  let strongest: 'shared' | null = null;
  for (const pattern of patterns) {
    const own = pattern.kind === 'IdentPattern' ? pattern.byRef : null;
    const inner = explicitRefIn(subpatternsOf(pattern));
    if (own === 'mutable' || inner === 'mutable') return 'mutable';
    strongest ??= own ?? inner;
  }
  return strongest;
}

/** Visits the node and all below it, but not the items declared there. */
export function forEachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  if (node.kind !== 'ItemStatement') forEachChild(node, (child) => forEachNode(child, visit));
}

/** The `_` of `[0; _]`, which is no expression. */
export function isPlaceholder({ value }: AnonConst): boolean {
  return bare(value).kind === 'UnderscoreExpr';
}

/** The expressions that may give the value: those that end each branch, or the blocks that end in none. */
export function branchesOf(written: Expr): BareExpr[] {
  const expr = finalExpr(written);
  if (expr.kind === 'MatchExpr') return expr.arms.flatMap(({ body }) => (body ? branchesOf(body) : []));
  return expr.kind === 'IfExpr' && expr.alternative
    ? [...branchesOf(blockAsExpr(expr.consequent)), ...branchesOf(expr.alternative)]
    : [expr];
}
