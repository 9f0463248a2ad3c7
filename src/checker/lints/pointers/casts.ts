import { peelBlocks } from '../../infer/syntax.js';
import { type Expr, withoutParens } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/index.js';
import type { LateContext } from '../late-context.js';
import { isCallOf } from '../type-facts.js';

/** The expression under any `.cast()`, and any `as` but to a function pointer. */
export function withoutCasts(cx: LateContext, written: Expr): Expr {
  const expr = peelBlocks(written);
  if (expr.kind === 'CastExpr' && expr.type.kind !== 'FnPointerType') return withoutCasts(cx, expr.operand);
  if (expr.kind !== 'MethodCallExpr' || !/^cast(_mut|_const)?$/.test(expr.method.ident.name)) return expr;
  return cx.typeOf(expr.receiver).kind === 'pointer' ? withoutCasts(cx, expr.receiver) : expr;
}

/** `ptr::null()` or `0 as *const T`. */
export function isNullPointer(cx: LateContext, written: Expr): boolean {
  const expr = withoutParens(written);
  if (expr.kind !== 'CastExpr') return isCallOf(cx, expr, 'ptr_null') || isCallOf(cx, expr, 'ptr_null_mut');
  const operand = withoutParens(expr.operand);
  return expr.type.kind === 'PointerType' && (isZeroLiteral(operand) || isNullPointer(cx, operand));
}

/** What an immutable variable was declared with, through any number of them; any other expression is itself. */
export function initializerOf(cx: LateContext, written: Expr): Expr {
  const expr = peelBlocks(written);
  const res = expr.kind === 'PathExpr' ? cx.resolutions.ofPath(expr.path).base : null;
  const pattern = res?.kind === 'local' ? res.local.pattern : null;
  const declaration = pattern && !pattern.mutable && !pattern.byRef ? cx.parentOf(pattern) : null;
  return declaration?.kind === 'LetStatement' && declaration.init ? initializerOf(cx, declaration.init) : expr;
}

/** Where a pointer comes from, through variables and casts. */
export function sourceOf(cx: LateContext, pointer: Expr): Expr {
  const source = withoutCasts(cx, initializerOf(cx, pointer));
  return source === pointer ? source : sourceOf(cx, source);
}

export function isZeroLiteral(expr: Expr): boolean {
  const value = expr.kind === 'LiteralExpr' ? literalValue(expr.literal) : null;
  return value?.kind === 'int' && value.value === 0n;
}
