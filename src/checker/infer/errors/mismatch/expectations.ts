// Why a type was expected.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Label } from '../../../../diagnostics/diagnostic.js';
import { type Span, textOf } from '../../../../source/span.js';
import { type Expr, isExpr, type Node, tailOf } from '../../../syntax/ast/index.js';
import { isMultiline } from '../../../syntax/source-text.js';
import { spanBetween } from '../../../syntax/spans.js';
import { printValuePath } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { localNamedBy } from '../../expressions/place-syntax.js';
import { forEachNode, isSameNode } from '../../syntax.js';
import { VERBOSE } from '../advice.js';
import type { Advice } from './advise.js';

export function labelExpectation({ bx, diagnostic, expr, mismatch }: Advice): void {
  // These stand for blocks or matches, whose parts get the expectation.
  if (['TryExpr', 'ForExpr', 'OffsetOfExpr'].includes(expr.kind)) return;
  const parent = bx.parents.of(expr);
  if (parent?.kind === 'LetStatement' && parent.type && isSameNode(parent.init, expr))
    diagnostic.label(parent.type.span, 'expected due to this');
  if (
    mismatch.kind !== 'types' ||
    !parent ||
    !('right' in parent) ||
    !isExpr(parent) ||
    !isSameNode(parent.right, expr)
  )
    return;
  if (parent.kind === 'AssignExpr' && mismatch.expected.kind !== 'closure') labelAssignee(bx, diagnostic, parent.left);
  else if (
    parent.kind === 'BinaryExpr' &&
    parent.left.kind !== 'LetExpr' &&
    bx.typeOf(parent.left) === bx.inference.resolve(mismatch.expected)
  ) {
    diagnostic.label(parent.left.span, `expected because this is \`${bx.print(mismatch.expected)}\``);
  }
}

function labelAssignee(bx: BodyContext, diagnostic: DiagnosticBuilder, assignee: Expr): void {
  const binding = 'expected due to the type of this binding';
  const local = localNamedBy(bx, assignee);
  const item = bx.results.pathOf(assignee)?.def;
  const holder = local ? bx.parents.of(local.pattern) : item?.crate.isLocal ? item.node : null;
  const source = holder && sourceOfType(holder);
  if (!source) {
    diagnostic.label(local?.pattern.span ?? assignee.span, binding);
    return;
  }
  const name = local?.pattern.span ?? item?.nameSpan;
  if (name && isMultiline(spanBetween(name, source.span))) diagnostic.label(name, binding);
  diagnostic.label(source.span, `expected due to this ${source.noun}`);
}

function sourceOfType(declaration: Node): { span: Span; noun: string } | null {
  if (declaration.kind === 'Param') return { span: declaration.type.span, noun: 'parameter type' };
  if (declaration.kind === 'StaticItem' || declaration.kind === 'ConstItem')
    return { span: declaration.type.span, noun: 'type' };
  if (declaration.kind !== 'LetStatement') return null;
  return declaration.type
    ? { span: declaration.type.span, noun: 'type' }
    : declaration.init && { span: declaration.init.span, noun: 'value' };
}

/** For the value of a `break`, or for a `break` that has none. */
export function labelLoopExpectation({ bx, diagnostic, expr, expected, mismatch }: Advice): void {
  const jump = expr.kind === 'BreakExpr' ? expr : bx.parents.of(expr);
  const loop = jump?.kind === 'BreakExpr' && mismatch.kind === 'types' ? bx.resolutions.targetOf(jump) : null;
  if (!jump || loop?.kind !== 'LoopExpr') return;
  const reason = reasonForType(bx, loop);
  if (reason) {
    diagnostic
      .label(reason.span, reason.text)
      .label(loop.keywordSpan, `this loop is expected to be of type \`${bx.print(expected)}\``);
    return;
  }
  forEachNode(loop.body, (node) => {
    const isSibling = node.kind === 'BreakExpr' && node.id !== jump.id && bx.resolutions.targetOf(node)?.id === loop.id;
    const type = isSibling && bx.typeOf(node) ? (node.value ? bx.typeOf(node.value) : bx.cx.unit) : null;
    if (type && bx.inference.canEquate(type, expected)) diagnostic.label(node.span, 'expected because of this `break`');
  });
}

/** The return type or the annotated `let` that a loop or an `if` gives its value to. */
export function reasonForType(bx: BodyContext, expr: Expr): Label | null {
  const parent = bx.parents.of(expr);
  if (parent?.kind === 'LetStatement' && parent.type)
    return { span: parent.pattern.span, text: 'expected because of this assignment' };
  const { node } = bx.frame.def;
  if (node.kind !== 'FnItem' || node.header.coroutine || !node.body || !isSameNode(tailOf(node.body), expr))
    return null;
  return { span: node.returnSpan, text: `expected \`${textOf(node.returnSpan) || '()'}\` because of this return type` };
}

/** `Self { .. }` has the generic arguments of the impl, and cannot take others. */
export function explainSelfLiteral({ bx, diagnostic, expr, expected, found }: Advice): void {
  const res = expr.kind === 'StructExpr' ? bx.resolutions.ofPath(expr.path).base : null;
  if (expr.kind !== 'StructExpr' || res?.kind !== 'self-alias' || res.owner.node.kind !== 'ImplItem') return;
  diagnostic.label(res.owner.node.selfType.span, 'this is the type of the `Self` literal');
  if (expected.kind === 'adt' && found.kind === 'adt' && expected.def === found.def) {
    diagnostic.suggest(
      expr.path.span,
      printValuePath(bx.cx, expected.def, expected.args),
      'use the type name directly',
      VERBOSE,
    );
  }
}
