// A reference where an owned value is wanted.

import { plural, quoted } from '../../../../session/wording.js';
import type { Expr } from '../../../../syntax/ast/index.js';
import { implementsTrait, mustHold, suggestConstraining } from '../../../../traits/index.js';
import { isLangItem, parentOf } from '../../../../types/index.js';
import type { BodyContext } from '../../../context.js';
import { localNamedBy } from '../../../expressions/place-syntax.js';
import { suggestDerives } from '../../../methods/errors/derives.js';
import { type BareExpr, finalExpr } from '../../../syntax.js';
import { appendInField, CERTAIN } from '../../advice.js';
import { unmetLeavesOf } from '../../operators/impls.js';
import type { Advice } from '../advise.js';

export function suggestCloning({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  if (
    found.kind !== 'ref' ||
    found.mutable ||
    found.pointee.kind !== 'adt' ||
    !bx.inference.canEquate(found.pointee, expected)
  )
    return false;
  if (!implementsTrait(bx.inference, expected, bx.cx.langItem('clone'))) return false;
  diagnostic.suggestEdits(appendInField(bx, expr, '.clone()'), 'consider using clone here', CERTAIN);
  return true;
}

/** `reference.clone()` copies the reference if what it points to is not `Clone`. */
export function noteClonedReference({ bx, diagnostic, expr: written, expected, found }: Advice): void {
  const expr = sourceOfValue(bx, written);
  const callee = expr.kind === 'MethodCallExpr' ? bx.results.calleeOf(expr) : null;
  if (expr.kind !== 'MethodCallExpr' || !callee || !isLangItem(parentOf(callee.def), 'clone')) return;
  if (found.kind !== 'ref' || found.pointee !== expected || bx.typeOf(expr.receiver)?.kind !== 'ref') return;
  const bound = bx.cx.traitRef(bx.cx.langItem('clone'), [expected]);
  if (mustHold(bx.inference, bound)) return;
  diagnostic.note(
    `\`${bx.print(expected)}\` does not implement \`Clone\`, so \`${bx.print(found)}\` was cloned instead`,
    expr.receiver.span,
  );
  const unmet = unmetLeavesOf(bx, bound, expr.span);
  if (expected.kind === 'param')
    suggestConstraining(bx.cx, diagnostic, [{ param: expected, text: 'Clone', trait: bound.def }]);
  else if (unmet.some((each) => each !== bound)) {
    const list = unmet.map((each) => quoted(bx.print(each))).join(', ');
    diagnostic.help(
      `\`Clone\` is not implemented because the trait bound${plural(unmet.length)} ${list} ${unmet.length === 1 ? 'is' : 'are'} not satisfied`,
    );
  }
  suggestDerives(bx, diagnostic, unmet);
}

/** Follows a variable back to the expression that it was given. */
function sourceOfValue(bx: BodyContext, written: Expr): BareExpr {
  const expr = finalExpr(written);
  const callee = expr.kind === 'CallExpr' && expr.args.length === 0 ? sourceOfValue(bx, expr.callee) : null;
  if (callee?.kind === 'ClosureExpr') return sourceOfValue(bx, callee.body);
  const local = localNamedBy(bx, expr);
  const [parent, grandparent] = local ? bx.parents.above(local.pattern) : [];
  if (parent?.kind === 'LetStatement' && parent.init && !parent.type) return sourceOfValue(bx, parent.init);
  const tuple = grandparent?.kind === 'LetStatement' && grandparent.init ? sourceOfValue(bx, grandparent.init) : null;
  const element =
    local && parent?.kind === 'TuplePattern' && tuple?.kind === 'TupleExpr'
      ? tuple.elements[parent.elements.indexOf(local.pattern)]
      : null;
  return element ? sourceOfValue(bx, element) : expr;
}
