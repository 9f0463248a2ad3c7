import { warning } from '../../../diagnostics/builder.js';
import { type Expr, type Node, withoutParens } from '../../syntax/ast/index.js';
import { isLangItem, type Type } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { contentOf, isStdType } from '../type-facts.js';

const POINTER_METHODS = ['as_ptr', 'as_mut_ptr', 'as_non_null', 'get'];
const BUFFERS = ['CString', 'String', 'Vec', 'MaybeUninit', 'Cell', 'UnsafeCell', 'SyncUnsafeCell'];

export const danglingTemporaries: LateLint = {
  names: ['dangling_pointers_from_temporaries'],
  checks: {
    MethodCallExpr(cx, call) {
      const { receiver, method } = call;
      if (!POINTER_METHODS.includes(method.ident.name) || !isTemporary(receiver) || isInArgument(cx, call)) return;
      const [type, result] = [cx.typeOf(receiver), cx.typeOf(call)];
      if (
        !cx.calleeOf(call)?.def.crate.isStd ||
        !ownsBuffer(type) ||
        (result.kind !== 'pointer' && !isStdType(result, 'NonNull'))
      )
        return;
      const owner = `\`${cx.types.print(type)}\``;
      const diagnostic = warning(
        `this creates a dangling pointer because temporary ${owner} is dropped at end of statement`,
      )
        .primary(method.ident.span, 'pointer created here')
        .label(receiver.span, `this ${owner} is dropped at end of statement`)
        .help(`bind the ${owner} to a variable such that it outlives the pointer returned by \`${method.ident.name}\``)
        .note('a dangling pointer is safe, but dereferencing one is undefined behavior')
        .note('returning a pointer to a local variable will always result in a dangling pointer')
        .note('for more information, see <https://doc.rust-lang.org/reference/destructors.html>');
      cx.lint('dangling_pointers_from_temporaries', call, diagnostic);
    },
  },
};

// biome-ignore format: a table
const TEMPORARIES: ReadonlySet<Expr['kind']> = new Set([
  'CallExpr', 'MethodCallExpr', 'BinaryExpr', 'BlockExpr', 'IfExpr', 'MatchExpr', 'LoopExpr', 'TryExpr', 'AwaitExpr', 'StructExpr',
]);

function isTemporary(expr: Expr): boolean {
  return TEMPORARIES.has(withoutParens(expr).kind);
}

/** The temporary then outlives the call or the `match` that takes the pointer. */
function isInArgument(cx: LateContext, call: Node): boolean {
  for (let [inner, outer] = [call, cx.parentOf(call)]; outer; [inner, outer] = [outer, cx.parentOf(outer)]) {
    if (outer.kind === 'CallExpr' || outer.kind === 'MethodCallExpr') {
      if (outer.args.some((arg) => arg === inner)) return true;
    } else if (
      (outer.kind === 'MatchExpr' && outer.scrutinee === inner) ||
      outer.kind === 'LetExpr' ||
      outer.kind === 'FormatArgument'
    )
      return true;
    else if (
      outer.kind === 'LetStatement' ||
      outer.kind === 'ClosureExpr' ||
      (outer.kind === 'ExprStatement' && outer.semicolon)
    )
      return false;
  }
  return false;
}

function ownsBuffer(type: Type): boolean {
  if (type.kind !== 'adt' || !type.def.crate.isStd) return type.kind === 'array';
  const boxed = isLangItem(type.def, 'owned_box') ? contentOf(type) : null;
  if (!boxed) return BUFFERS.includes(type.def.name);
  return boxed.kind === 'slice' || boxed.kind === 'str' || isStdType(boxed, 'CStr') || ownsBuffer(boxed);
}
