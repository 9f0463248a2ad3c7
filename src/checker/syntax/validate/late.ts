// Faults of syntax that rustc reports after it has resolved names.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import type { NodeId, Session } from '../../session/session.js';
import { type Crate, type Expr, type Node, type Pattern, walk } from '../ast/index.js';
import { explainLiteralFault } from '../errors/literals.js';
import { PLACEHOLDER_VERBOSE } from '../errors/styles.js';
import { explainAssigneeFault } from './assignees.js';

export function checkLateSyntax(session: Session, crate: Crate): void {
  const assignees = new Set<NodeId>();
  walk(crate, (node) => {
    const fault = explainLateFault(session, node) ?? explainAssigneeFault(node, assignees);
    if (fault) session.report(fault);
  });
}

function explainLateFault(session: Session, node: Node): DiagnosticBuilder | null {
  switch (node.kind) {
    case 'LiteralExpr':
      return explainLiteralFault(node.literal, node.span);
    case 'LiteralPattern':
      return explainArbitraryExpr(node.value);
    case 'RangePattern':
      return (node.start && explainArbitraryExpr(node.start)) ?? (node.end && explainArbitraryExpr(node.end));
    case 'Arm':
      if (node.body || !session.features.has('never_patterns') || hasNeverPattern(node.pattern)) return null;
      return error('`match` arm with no body')
        .primary(node.span)
        .suggest(endOf(node.span), ' => todo!(),', 'add a body after the pattern', PLACEHOLDER_VERBOSE);
    default:
      return null;
  }
}

function explainArbitraryExpr(value: Expr): DiagnosticBuilder | null {
  const operand =
    value.kind === 'UnaryExpr' && value.operator === '-' && value.operand.kind === 'LiteralExpr'
      ? value.operand
      : value;
  if (['LiteralExpr', 'PathExpr', 'ErrorExpr', 'IncludedBytesExpr'].includes(operand.kind)) return null;
  const diagnostic = error("arbitrary expressions aren't allowed in patterns").primary(value.span);
  return value.span.expansion
    ? diagnostic.note("the `expr` fragment specifier forces the metavariable's content to be an expression")
    : diagnostic;
}

export function hasNeverPattern(pattern: Pattern): boolean {
  let found = false;
  walk(pattern, (node) => {
    found ||= node.kind === 'NeverPattern' || node.kind === 'MacroCall';
  });
  return found;
}
