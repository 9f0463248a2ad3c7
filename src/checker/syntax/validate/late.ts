// Faults of syntax that rustc reports after it has resolved names.

import { error } from '../../../diagnostics/builder.js';
import { requireFeature } from '../../session/features.js';
import type { NodeId, Session } from '../../session/session.js';
import { type Arm, type Crate, type GenericParam, matchesNothing, NONE, type Node, walk } from '../ast/index.js';
import { explainLiteralFault } from '../errors/literals.js';
import { checkAbi } from './abi.js';
import { explainAssigneeFault } from './assignees.js';
import { checkClosureForm, checkYieldPlace } from './coroutines.js';
import { checkAssigneeRests, checkPatternForm } from './patterns.js';

export function checkLateSyntax(session: Session, crate: Crate): void {
  /** The `..` patterns that their parent has found a place for. */
  const placed = new Set<Node>();
  const assignees = new Set<NodeId>();
  walk(crate, (node) => {
    const fault = explainAssigneeFault(node, assignees);
    if (fault) session.report(fault);
    if (node.kind.endsWith('Pattern')) checkPatternForm(session, node, placed);
    else if (node.kind === 'YieldExpr') checkYieldPlace(session, crate, node);
    else checkNode(session, node);
  });
}

function checkNode(session: Session, node: Node): void {
  if ('binder' in node) checkBinderBounds(session, node.binder);
  switch (node.kind) {
    case 'LiteralExpr': {
      const fault = explainLiteralFault(node.literal, node.span);
      if (fault) session.report(fault);
      break;
    }
    case 'Arm':
      if (session.gatedSyntax.length > 0 && matchesNothing(node.pattern)) checkNeverArm(session, node);
      break;
    case 'ClosureExpr':
    case 'AsyncBlockExpr':
      checkClosureForm(session, node);
      break;
    case 'FnItem':
      checkAbi(session, node.header.abi);
      break;
    case 'FnPointerType':
    case 'ForeignModItem':
      checkAbi(session, node.abi);
      break;
    case 'AssignExpr':
      checkAssigneeRests(session, node.left);
      break;
    case 'ImplItem':
      for (const { kind, span } of node.trait ? NONE : node.items) {
        if (kind === 'TypeAliasItem')
          requireFeature(session, 'inherent_associated_types', span, 'inherent associated types are unstable');
      }
  }
}

function checkNeverArm(session: Session, { body, guard }: Arm): void {
  if (body && session.features.has('never_patterns')) {
    const diagnostic = error('a never pattern is always unreachable').primary(body.span, 'this will never be executed');
    session.report(diagnostic.suggest(body.span, '', 'remove this expression'));
  } else if (guard && !body) {
    session.report(
      error('a guard on a never pattern will never be run')
        .primary(guard.span)
        .suggest(guard.span, '', 'remove this guard'),
    );
  }
}

function checkBinderBounds(session: Session, binder: readonly GenericParam[]): void {
  for (const { bounds } of binder) {
    if (bounds.length === 0) continue;
    const diagnostic = error('bounds cannot be used in this context');
    for (const { span } of bounds) diagnostic.primary(span);
    session.report(diagnostic);
  }
}
