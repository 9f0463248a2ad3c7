// Why a type was expected.

import { type DiagnosticBuilder, help } from '../../../../diagnostics/builder.js';
import type { Label } from '../../../../diagnostics/diagnostic.js';
import { type Span, textOf } from '../../../../source/span.js';
import { defOfRes, type Local } from '../../../resolve/index.js';
import { type Expr, isExpr, NONE, type Node, tailOf } from '../../../syntax/ast/index.js';
import { isMultiline } from '../../../syntax/source-text.js';
import { spanBetween } from '../../../syntax/spans.js';
import { Has, has, mentions, printValuePath, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { bare, forEachNode, isSameNode } from '../../syntax.js';
import { VERBOSE } from '../advice.js';
import { looksAlike } from '../patterns/mismatch.js';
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

export function localNamedBy({ resolutions }: BodyContext, written: Expr): Local | null {
  const expr = bare(written);
  const base = expr.kind === 'PathExpr' && expr.path.segments.length === 1 ? resolutions.ofPath(expr.path).base : null;
  return base?.kind === 'local' ? base.local : null;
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

/** A variable whose type was open at first: shows the use that closed it. */
export function noteSourceOfType({ bx, diagnostic, expr, expected }: Advice): boolean {
  return labelDecidingUse(bx, diagnostic, expr, (type) => looksAlike(type, expected));
}

/** The type of an argument was set by an earlier use of the receiver. */
export function noteSourceOfParameter({ bx, diagnostic, expr, expected }: Advice): void {
  const call = bx.parents.of(expr);
  if (call?.kind !== 'MethodCallExpr' || isSameNode(call.receiver, expr) || has(expected, Has.TypeParam)) return;
  labelDecidingUse(bx, diagnostic, call.receiver, (type) => !mentions(type, expected));
}

/** `fits` tells whether a type that the variable had on the way could still have become the right one. */
function labelDecidingUse(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  expr: Expr,
  fits: (type: Type) => boolean,
): boolean {
  const local = localNamedBy(bx, expr);
  const declaration = local && bx.parents.of(local.pattern);
  if (!local || declaration?.kind !== 'LetStatement' || declaration.type) return false;
  const uses: Expr[] = [];
  forEachNode(bx.owner.node, (node) => {
    if (node.kind === 'PathExpr' && localNamedBy(bx, node) === local && node.span.start <= expr.span.start)
      uses.push(node);
  });
  // The recorded types are as they were known at the time.
  const fitted = (node: Node): boolean => fits(bx.results.typeOf(node) ?? bx.cx.error);
  const culprit = uses.find((use, index) => index + 1 < uses.length && fitted(use) && !fitted(uses[index + 1]));
  if (!culprit || (declaration.init && !fitted(declaration.init))) return false;

  const type = bx.results.typeOf(uses[uses.indexOf(culprit) + 1]) ?? bx.cx.error;
  const { name } = local.ident;
  const call = bx.parents.of(culprit);
  const args = call?.kind === 'MethodCallExpr' && isSameNode(call.receiver, culprit) ? call.args : NONE;
  const argument =
    args.find((arg) => mentions(bx.inference.resolve(type), bx.typeOf(arg) ?? bx.cx.error)) ?? args.at(-1);
  if (!argument) diagnostic.label(culprit.span, `here the type of \`${name}\` is inferred to be \`${bx.print(type)}\``);
  else {
    diagnostic
      .label(argument.span, `this argument has type \`${bx.print(bx.typeOf(argument) ?? type)}\`...`)
      .label(culprit.span, `... which causes \`${name}\` to have type \`${bx.print(type)}\``);
  }
  return true;
}

/** The argument's parameter is a type parameter that is also in the result. */
export function noteInfluentialArgument({ bx, diagnostic, expr, found }: Advice): void {
  const call = bx.parents.of(expr);
  if (call?.kind !== 'CallExpr' && call?.kind !== 'MethodCallExpr') return;
  const path =
    call.kind === 'CallExpr' && call.callee.kind === 'PathExpr' ? bx.resolutions.ofPath(call.callee.path) : null;
  const def =
    call.kind === 'MethodCallExpr'
      ? bx.results.calleeOf(call)?.def
      : path?.unresolvedSegments === 0
        ? defOfRes(path.base)
        : null;
  const position = call.args.findIndex((arg) => isSameNode(arg, expr));
  if (!def || position < 0 || bx.cx.typeOf(def).kind !== 'fnDef') return;
  const { inputs, output } = bx.cx.signatureOf(def);
  const input = inputs.at(position + Number(call.kind === 'MethodCallExpr'));
  if (diagnostic.suggestions.some(({ message }) => message.includes('trailing comma'))) return;
  if (input?.kind !== 'param' || !mentions(output, input)) return;
  const isConstructor = def.kind === 'constructor';
  const name =
    call.kind === 'CallExpr' && call.callee.kind === 'PathExpr'
      ? call.callee.path.segments.at(-1)?.ident.name
      : def.name;
  const subject = isConstructor ? 'the type constructed contains' : 'the return type of this call is';
  diagnostic.child(
    help(`${subject} \`${bx.print(found)}\` due to the type of the argument passed`)
      .primary(call.span)
      .label(expr.span, `this argument influences the ${isConstructor ? '' : 'return '}type of \`${name}\``),
  );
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
