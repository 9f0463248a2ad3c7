// `_` and `..base` in expressions, which depend on whether they stand on the left of an assignment.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { NodeId } from '../../session/session.js';
import { type Expr, type Node, withoutParens } from '../ast/index.js';

/** Outer nodes come first, and add to `allowed` the underscores and struct literals that they make patterns of. */
export function explainAssigneeFault(node: Node, allowed: Set<NodeId>): DiagnosticBuilder | null {
  if (node.kind === 'AssignExpr') markAssignee(node.left, allowed);
  else if (node.kind === 'AnonConst' && withoutParens(node.value).kind === 'UnderscoreExpr')
    markAssignee(node.value, allowed);
  else if (node.kind === 'UnderscoreExpr' && !allowed.has(node.id)) {
    return error('in expressions, `_` can only be used on the left-hand side of an assignment').primary(
      node.span,
      '`_` not allowed here',
    );
  } else if (node.kind === 'StructExpr' && node.base && allowed.has(node.id)) {
    return error('functional record updates are not allowed in destructuring assignments')
      .primary(node.base.span)
      .suggest(node.base.span, '', 'consider removing the trailing pattern', { style: 'inline-message' });
  }
  return null;
}

function markAssignee(written: Expr, allowed: Set<NodeId>): void {
  const expr = withoutParens(written);
  allowed.add(expr.id);
  for (const part of partsOf(expr)) markAssignee(part, allowed);
}

function partsOf(expr: Expr): readonly Expr[] {
  if (expr.kind === 'TupleExpr' || expr.kind === 'ArrayExpr') return expr.elements;
  if (expr.kind === 'StructExpr') return expr.fields.map(({ value }) => value);
  return expr.kind === 'CallExpr' && expr.callee.kind === 'PathExpr' ? expr.args : [];
}
