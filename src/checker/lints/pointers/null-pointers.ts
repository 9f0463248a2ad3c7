import { warning } from '../../../diagnostics/builder.js';
import type { Expr } from '../../syntax/ast/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { stdOwnerOf } from '../type-facts.js';
import { isNullPointer, withoutCasts } from './casts.js';

const NEVER_NULL = ['from_ref', 'from_mut', 'as_ptr', 'as_mut_ptr', 'into_raw', 'get', 'as_raw'];

export const derefNullptr: LateLint = {
  names: ['deref_nullptr'],
  checks: {
    UnaryExpr(cx, expr) {
      if (expr.operator !== '*' || !isNullPointer(cx, expr.operand)) return;
      const user = cx.userOf(expr);
      if (user?.kind === 'BorrowExpr' && user.raw) return;
      cx.lint(
        'deref_nullptr',
        expr,
        warning('dereferencing a null pointer').primary(expr.span, 'this code causes undefined behavior when executed'),
      );
    },
  },
};

export const uselessNullChecks: LateLint = {
  names: ['useless_ptr_null_checks'],
  checks: {
    MethodCallExpr(cx, call) {
      if (call.method.ident.name === 'is_null' && cx.typeOf(call.receiver).kind === 'pointer')
        check(cx, call, call.receiver);
    },
    CallExpr(cx, call) {
      const callee = call.args.length === 1 ? cx.calleeOf(call)?.def : null;
      if (callee?.name === 'is_null' && stdOwnerOf(cx, callee) === 'pointer') check(cx, call, call.args[0]);
    },
    BinaryExpr(cx, comparison) {
      const { operator, left, right } = comparison;
      if (operator !== '==') return;
      if (isNullPointer(cx, right)) check(cx, comparison, left);
      else if (isNullPointer(cx, left)) check(cx, comparison, right);
    },
  },
};

function check(cx: LateContext, test: Expr, pointer: Expr): void {
  const source = withoutCasts(cx, pointer);
  const type = cx.typeOf(source);
  const callee = cx.calleeOf(source)?.def;
  const explain = (what: string) => warning(`${what} for null will always return false`).primary(test.span);
  if (
    callee?.crate.isStd &&
    type.kind === 'pointer' &&
    NEVER_NULL.includes(callee.name) &&
    !['pointer', 'Cell'].includes(stdOwnerOf(cx, callee) ?? '')
  ) {
    cx.lint(
      'useless_ptr_null_checks',
      test,
      explain(`returned pointer of \`${callee.name}\` call is never null, so checking it`),
    );
    return;
  }
  const isFn = type.kind === 'fnDef' || type.kind === 'fnPointer';
  if (!isFn && type.kind !== 'ref') return;
  const diagnostic = explain(`${isFn ? 'function pointers' : 'references'} are not nullable, so checking them`);
  diagnostic.label(source.span, `expression has type \`${cx.types.print(type)}\``);
  if (isFn)
    diagnostic.help(
      'wrap the function pointer inside an `Option` and use `Option::is_none` to check for null pointer value',
    );
  cx.lint('useless_ptr_null_checks', test, diagnostic);
}
