// The places where a whole expression stands on its own, so that delimiters around it may be idle.

import type { Expr, Node } from '../../../syntax/ast/index.js';

export interface Position {
  readonly value: Expr;
  /** Reads after "unnecessary parentheses around". */
  readonly noun: string;
  /** What comes next, if the value could run into it. */
  readonly before: 'block' | 'else' | null;
}

// biome-ignore format: a table
export const PARENT_KINDS = [
  'IfExpr', 'WhileExpr', 'ForExpr', 'MatchExpr', 'LetExpr', 'ReturnExpr', 'BreakExpr', 'IndexExpr', 'AssignExpr',
  'CompoundAssignExpr', 'CallExpr', 'MethodCallExpr', 'ClosureExpr', 'RepeatExpr', 'LetStatement', 'ExprStatement',
  'ConstItem', 'StaticItem', 'ArrayType', 'AngleArgs',
] as const;

type Visit = (value: Expr | null, noun: string, before?: Position['before']) => void;

/** The positions directly in a node that hold an expression of the given kind. */
export function positionsIn(node: Node, kind: 'ParenExpr' | 'BlockExpr'): Position[] {
  const positions: Position[] = [];
  const visit: Visit = (value, noun, before = null) => {
    if (value?.kind === kind) positions.push({ value, noun, before });
  };
  visitShared(node, visit);
  if (kind === 'ParenExpr') visitForParentheses(node, visit);
  else if (node.kind === 'AngleArgs') {
    for (const arg of node.args) {
      if (arg.kind === 'AnonConst' && holdsLiteral(arg.value)) visit(arg.value, 'const expression');
    }
  }
  return positions;
}

function visitShared(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'IfExpr':
    case 'WhileExpr':
      visit(node.condition, node.kind === 'IfExpr' ? '`if` condition' : '`while` condition', 'block');
      break;
    case 'ForExpr':
      visit(node.iterable, '`for` iterator expression', 'block');
      break;
    case 'ReturnExpr':
      if (!assignsToNothing(node.value)) visit(node.value, '`return` value');
      break;
    case 'BreakExpr':
      if (!startsWithLabel(node.value) && !assignsToNothing(node.value)) visit(node.value, '`break` value');
      break;
    case 'IndexExpr':
      visit(node.index, 'index expression');
      break;
    case 'AssignExpr':
    case 'CompoundAssignExpr':
      visit(node.right, 'assigned value');
      break;
    case 'ConstItem':
    case 'StaticItem':
      visit(node.value, 'assigned value');
      break;
    case 'CallExpr':
    case 'MethodCallExpr':
      // A macro that passes its input on to another often has to wrap it.
      if (node.span.expansion?.callSite.expansion) break;
      for (const arg of node.args) visit(arg, node.kind === 'CallExpr' ? 'function argument' : 'method argument');
      break;
    case 'ExprStatement':
      if (!node.semicolon) visit(node.expr, 'block return value');
      break;
    case 'RepeatExpr':
    case 'ArrayType':
      visit(node.length.value, 'const expression');
      break;
  }
}

/** Braces here move or copy their value, or are the usual style. */
function visitForParentheses(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'MatchExpr':
      for (const arm of node.arms) visit(arm.body, 'match arm expression');
      if (!node.postfix) visit(node.scrutinee, '`match` scrutinee expression', 'block');
      break;
    case 'LetExpr':
      visit(node.scrutinee, '`let` scrutinee expression', 'block');
      break;
    case 'LetStatement':
      visit(node.init, 'assigned value', node.else ? 'else' : null);
      break;
    case 'ClosureExpr':
      if (!node.returnType && node.span.expansion === null) visit(node.body, 'closure body');
      break;
  }
}

function holdsLiteral(value: Expr): boolean {
  const first = value.kind === 'BlockExpr' ? value.block.statements[0] : null;
  return first?.kind === 'ExprStatement' && first.expr.kind === 'LiteralExpr' && first.expr.span.expansion === null;
}

/** `break ('a: loop {})` would otherwise be read as a break to `'a`. */
function startsWithLabel(value: Expr | null): boolean {
  const inner = value?.kind === 'ParenExpr' ? value.inner : null;
  return inner !== null && 'body' in inner === (inner.kind !== 'BlockExpr') && 'label' in inner && inner.label !== null;
}

/** `return _ = 1` does not parse. */
function assignsToNothing(value: Expr | null): boolean {
  return value?.kind === 'ParenExpr' && value.inner.kind === 'AssignExpr' && value.inner.left.kind === 'UnderscoreExpr';
}
