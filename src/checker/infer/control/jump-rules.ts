// Where `break` and `continue` may stand. This needs no types, and runs before a body's are inferred.

import { type Span, startOf } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import {
  type Block,
  type BreakExpr,
  type ContinueExpr,
  type Expr,
  forEachChild,
  type Node,
} from '../../syntax/ast/index.js';
import * as errors from '../errors/jumps.js';

/** What a jump finds around itself. */
type Surrounding =
  | { readonly kind: 'nothing' | 'loop' | 'while-condition' | 'labeled-block' }
  | { readonly kind: 'barrier'; readonly barrier: errors.JumpBarrier }
  /** A label would make this block a target. */
  | { readonly kind: 'plain-block'; readonly start: Span };

interface Walk {
  readonly owner: Def;
  /** The breaks that lack a target, by the start of the block that could be one. */
  readonly strays: Map<Span, BreakExpr[]>;
}

const NOTHING: Surrounding = { kind: 'nothing' };
const LOOP: Surrounding = { kind: 'loop' };

export function checkJumpPlacement(owner: Def, body: Expr | Block): void {
  const walk: Walk = { owner, strays: new Map() };
  const { node } = owner;
  if (node.kind === 'FnItem' && node.header.coroutine) visit(walk, body, barrier('`async` function', body.span));
  else visit(walk, body, NOTHING);
  for (const [start, breaks] of [...walk.strays].sort(([a], [b]) => a.start - b.start)) {
    owner.crate.session.report(errors.breaksInUnlabeledBlock(start, breaks));
  }
}

function barrier(noun: errors.JumpBarrier['noun'], span: Span): Surrounding {
  return { kind: 'barrier', barrier: { noun, span } };
}

function visit(walk: Walk, node: Node, around: Surrounding): void {
  switch (node.kind) {
    case 'ItemStatement':
    case 'AnonConst':
      break;
    case 'ConstBlockExpr': {
      const { value } = node.value;
      visit(walk, value.kind === 'BlockExpr' ? value.block : value, NOTHING);
      break;
    }
    case 'ClosureExpr':
      visit(
        walk,
        node.body,
        node.coroutine ? barrier('`async` closure', node.body.span) : barrier('closure', node.headSpan),
      );
      break;
    case 'AsyncBlockExpr':
      visit(walk, node.block, barrier('`async` block', node.headSpan));
      break;
    case 'LoopExpr':
      visit(walk, node.body, LOOP);
      break;
    case 'WhileExpr':
      visit(walk, node.condition, { kind: 'while-condition' });
      visit(walk, node.body, LOOP);
      break;
    case 'ForExpr':
      visit(walk, node.iterable, around);
      visit(walk, node.body, LOOP);
      break;
    case 'IfExpr':
      visit(walk, node.condition, around);
      visit(walk, node.consequent, around);
      if (node.alternative?.kind === 'BlockExpr') visit(walk, node.alternative.block, around);
      else if (node.alternative) visit(walk, node.alternative, around);
      break;
    case 'BlockExpr': {
      const couldBeLabeled = !node.block.unsafe && (around.kind === 'nothing' || around.kind === 'plain-block');
      if (node.label) visit(walk, node.block, { kind: 'labeled-block' });
      else visit(walk, node.block, couldBeLabeled ? { kind: 'plain-block', start: startOf(node.block.span) } : around);
      break;
    }
    default:
      forEachChild(node, (child) => visit(walk, child, around));
      if (node.kind === 'BreakExpr' || node.kind === 'ContinueExpr') checkJump(walk, node, around);
  }
}

function checkJump({ owner, strays }: Walk, jump: BreakExpr | ContinueExpr, around: Surrounding): void {
  const { session } = owner.crate;
  const target = owner.resolutions.targetOf(jump);
  if (!jump.label && around.kind === 'labeled-block') session.report(errors.unlabeledInLabeledBlock(jump));
  else if (!jump.label && around.kind === 'while-condition') session.report(errors.unlabeledInWhileCondition(jump));
  else if (target?.kind === 'BlockExpr') {
    if (jump.kind === 'ContinueExpr') session.report(errors.continueToBlock(jump, target));
  } else if (target && target.kind !== 'LoopExpr' && jump.kind === 'BreakExpr' && jump.value) {
    if (!errors.isLabelWithoutQuote(owner, jump.value, target)) session.report(errors.breakWithValue(jump, target));
  }

  if (around.kind === 'barrier') session.report(errors.jumpAcrossBarrier(jump, around.barrier));
  else if (
    around.kind === 'plain-block' &&
    jump.kind === 'BreakExpr' &&
    around.start.expansion === jump.span.expansion
  ) {
    strays.set(around.start, [...(strays.get(around.start) ?? []), jump]);
  } else if (around.kind === 'plain-block' || around.kind === 'nothing')
    session.report(errors.jumpsOutsideLoop([jump]));
}
