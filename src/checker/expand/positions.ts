// Where in the tree a node stands, and what that asks of a macro that is called there.

import type { Attribute, Expr, MacroCall, Node } from '../syntax/ast/index.js';
import type { Position, Slot } from './expander.js';

export type Attributed = Extract<Node, { attrs: readonly Attribute[] }>;

/** The node that holds the attributes written before this one: most statements leave them to their content. */
export function attributedPart(node: Node): Attributed | null {
  if (node.kind === 'ExprStatement') return node.expr;
  if (node.kind === 'ItemStatement') return node.item;
  if (node.kind === 'MacroStatement') return node.call;
  return 'attrs' in node ? node : null;
}

/** The call, if the whole node is to be replaced by its output. */
export function callOf(node: Node): MacroCall | null {
  if (node.kind === 'MacroCall') return node;
  if (node.kind === 'MacroCallItem' || node.kind === 'MacroStatement') return node.call;
  if (node.kind === 'ExprStatement') return node.semicolon && node.expr.kind === 'MacroCall' ? node.expr : null;
  return node.kind === 'ItemStatement' && node.item.kind === 'MacroCallItem' ? node.item.call : null;
}

export function isExpression(node: Node): node is Expr {
  return node.kind === 'MacroCall' || node.kind.endsWith('Expr');
}

const TYPE_KEYS = new Set(['type', 'returnType', 'selfType', 'container']);
const TYPE_OWNERS = new Set(['AngleArgs', 'ParenArgs', 'AssocConstraint', 'TypeParam', 'EqualityPredicate']);
const PATTERN_KEYS = new Set(['pattern', 'subpattern', 'alternatives']);

export function positionOf({ owner, key }: Slot): Position {
  if (key === 'statements') return 'statement';
  if (key === 'items') {
    if (owner.kind === 'ImplItem') return 'impl item';
    if (owner.kind === 'TraitItem') return 'trait item';
    return owner.kind === 'ForeignModItem' ? 'foreign item' : 'item';
  }
  if (PATTERN_KEYS.has(key) || (key === 'elements' && owner.kind.endsWith('Pattern'))) return 'pattern';
  return TYPE_KEYS.has(key) || TYPE_OWNERS.has(owner.kind) || owner.kind.endsWith('Type') ? 'type' : 'expression';
}

export function isItem(node: Node): boolean {
  return 'visibility' in node && node.kind !== 'FieldDef' && node.kind !== 'Variant';
}
