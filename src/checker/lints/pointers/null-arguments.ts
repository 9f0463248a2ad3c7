import { warning } from '../../../diagnostics/builder.js';
import { contains } from '../../../source/span.js';
import type { Expr } from '../../syntax/ast/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { isCallOf, isZeroSized } from '../type-facts.js';
import { isNullPointer, isZeroLiteral, sourceOf } from './casts.js';

/** The functions of std that may not get a null pointer, with how many of their first arguments are such. */
const NON_NULL_ARGUMENTS: Readonly<Record<string, number>> = {
  read: 1,
  read_unaligned: 1,
  write: 1,
  write_unaligned: 1,
  write_bytes: 1,
  replace: 1,
  from_raw_parts: 1,
  from_raw_parts_mut: 1,
  copy: 2,
  copy_nonoverlapping: 2,
  swap: 2,
  swap_nonoverlapping: 2,
};

export const invalidNullArguments: LateLint = {
  names: ['invalid_null_arguments'],
  checks: {
    CallExpr(cx, call) {
      const callee = cx.calleeOf(call)?.def;
      if (callee?.kind !== 'function' || !callee.crate.isStd || !Object.hasOwn(NON_NULL_ARGUMENTS, callee.name)) return;
      for (const arg of call.args.slice(0, NON_NULL_ARGUMENTS[callee.name])) {
        const type = cx.resultsAt(arg)?.adjustedTypeOf(arg);
        const origin = type?.kind === 'pointer' ? nullOriginOf(cx, arg) : null;
        // To access nothing at all is allowed, but a slice still needs a real address.
        if (!origin || (type?.kind === 'pointer' && isZeroSized(cx, type.pointee) && !callee.name.startsWith('from')))
          continue;
        const diagnostic = warning(
          'calling this function with a null pointer is undefined behavior, even if the result of the function is unused',
        )
          .primary(call.span)
          .help(
            'for more information, visit <https://doc.rust-lang.org/std/ptr/index.html> and <https://doc.rust-lang.org/reference/behavior-considered-undefined.html>',
          );
        if (contains(arg.span, origin.span)) diagnostic.label(origin.span, 'null pointer originates from here');
        else diagnostic.note('null pointer originates from here', origin.span);
        cx.lint('invalid_null_arguments', call, diagnostic);
      }
    },
  },
};

function nullOriginOf(cx: LateContext, pointer: Expr): Expr | null {
  const source = sourceOf(cx, pointer);
  if (source.kind === 'CallExpr' && isCallOf(cx, source, 'transmute')) return nullOriginOf(cx, source.args[0]);
  return isNullPointer(cx, source) || isZeroLiteral(source) ? source : null;
}
