import { warning } from '../../../diagnostics/builder.js';
import { contains } from '../../../source/span.js';
import { type Expr, withoutParens } from '../../syntax/ast/index.js';
import { HAS_PARAM, has } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { initializerOf, sourceOf } from './casts.js';

export const invalidReferenceCasting: LateLint = {
  names: ['invalid_reference_casting'],
  checks: {
    UnaryExpr(cx, place) {
      const user = place.operator === '*' ? cx.userOf(place) : null;
      if (user?.kind === 'BorrowExpr' && user.mutable && !user.raw) check(cx, user, place.operand);
      const isWrite = user?.kind === 'AssignExpr' || user?.kind === 'CompoundAssignExpr';
      if (isWrite && withoutParens(user.left) === place) check(cx, user, place.operand);
    },
    CallExpr(cx, call) {
      const callee = call.args.length === 2 ? cx.calleeOf(call)?.def : null;
      if (callee?.kind === 'function' && callee.crate.isStd && /^write(_volatile|_unaligned)?$/.test(callee.name))
        check(cx, call, call.args[0]);
    },
  },
};

function check(cx: LateContext, use: Expr, pointer: Expr): void {
  if (cx.typeOf(pointer).kind !== 'pointer') return;
  const source = cx.typeOf(sourceOf(cx, pointer));
  if (source.kind !== 'ref' || source.mutable) return;
  if (!has(source.pointee, HAS_PARAM) && !cx.implements(source.pointee, cx.program.langItem('freeze'), use)) return;
  const message =
    use.kind === 'BorrowExpr'
      ? 'casting `&T` to `&mut T` is undefined behavior, even if the reference is unused, consider instead using an `UnsafeCell`'
      : 'assigning to `&T` is undefined behavior, consider using an `UnsafeCell`';
  const diagnostic = warning(message).primary(use.span);
  const cast = initializerOf(cx, pointer);
  if (!contains(use.span, cast.span)) diagnostic.label(cast.span, 'casting happened here');
  diagnostic.note('for more information, visit <https://doc.rust-lang.org/book/ch15-05-interior-mutability.html>');
  cx.lint('invalid_reference_casting', use, diagnostic);
}
