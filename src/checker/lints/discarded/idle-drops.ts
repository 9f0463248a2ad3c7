// Calls of `drop` and `forget` that do nothing.

import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import { type CallExpr, type Expr, withoutParens } from '../../syntax/ast/index.js';
import { findAncestorInsideSameContext } from '../../syntax/spans.js';
import { replacingAround, wrapping } from '../edits.js';
import type { LateContext, LateLint } from '../late-context.js';
import { isCallOf, isCopy, isStdType } from '../type-facts.js';

export const idleDrops: LateLint = {
  names: [
    'dropping_references',
    'dropping_copy_types',
    'forgetting_references',
    'forgetting_copy_types',
    'undropped_manually_drops',
  ],
  checks: {
    CallExpr(cx, call) {
      if (call.args.length !== 1) return;
      if (isCallOf(cx, call, 'mem_drop')) checkCall(cx, call, 'drop');
      else if (isCallOf(cx, call, 'mem_forget')) checkCall(cx, call, 'forget');
    },
  },
};

function checkCall(cx: LateContext, call: CallExpr, verb: 'drop' | 'forget'): void {
  const [arg] = call.args;
  const type = cx.typeOf(arg);
  const explain = (what: string) =>
    warning(`calls to \`std::mem::${verb}\` with ${what} does nothing`)
      .primary(call.span)
      .label(arg.span, `argument has type \`${cx.types.print(type)}\``);
  if (type.kind === 'ref' || isCopy(cx, type, call)) {
    // An arm has no shorter way to run a call and drop its result.
    if (verb === 'drop' && cx.parentOf(call)?.kind === 'Arm' && hasEffects(arg)) return;
    const [things, what] =
      type.kind === 'ref'
        ? ['references', 'a reference instead of an owned value']
        : ['copy_types', 'a value that implements `Copy`'];
    cx.lint(`${verb === 'drop' ? 'dropping' : 'forgetting'}_${things}`, call, adviseIgnoring(cx, explain(what), call));
  } else if (verb === 'drop' && isStdType(type, 'manually_drop')) {
    const edits = wrapping(arg.span, 'std::mem::ManuallyDrop::into_inner(', ')');
    const diagnostic = explain('`std::mem::ManuallyDrop` instead of the inner value');
    cx.lint(
      'undropped_manually_drops',
      call,
      diagnostic.suggestEdits(edits, 'use `std::mem::ManuallyDrop::into_inner` to get the inner value', CERTAIN_INLINE),
    );
  }
}

function adviseIgnoring(cx: LateContext, diagnostic: DiagnosticBuilder, call: CallExpr): DiagnosticBuilder {
  const advice = 'use `let _ = ...` to ignore the expression or result';
  const statement = cx.parentOf(call);
  const arg = findAncestorInsideSameContext(call.args[0].span, call.span);
  if (statement?.kind !== 'ExprStatement' || !statement.semicolon || !arg) return diagnostic.note(advice);
  return diagnostic.suggestEdits(replacingAround(call.span, [arg], ['let _ = ', '']), advice, { style: 'verbose' });
}

function hasEffects(written: Expr): boolean {
  const expr = withoutParens(written);
  if (expr.kind === 'PathExpr' || expr.kind === 'LiteralExpr') return false;
  if (expr.kind === 'BinaryExpr') return hasEffects(expr.left) || hasEffects(expr.right);
  if (expr.kind === 'FieldExpr' || expr.kind === 'IndexExpr') return hasEffects(expr.base);
  if (expr.kind === 'StructExpr') return expr.fields.some(({ value }) => hasEffects(value));
  if (expr.kind === 'RepeatExpr') return hasEffects(expr.element);
  if ('elements' in expr) return expr.elements.some(hasEffects);
  return expr.kind === 'UnaryExpr' || expr.kind === 'BorrowExpr' || expr.kind === 'CastExpr'
    ? hasEffects(expr.operand)
    : true;
}
