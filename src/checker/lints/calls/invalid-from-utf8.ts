import { warning } from '../../../diagnostics/builder.js';
import { peelBorrows } from '../../infer/syntax.js';
import type { Expr } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/index.js';
import type { LateLint } from '../late-context.js';
import { initializerOf } from '../pointers/casts.js';

export const invalidFromUtf8: LateLint = {
  names: ['invalid_from_utf8', 'invalid_from_utf8_unchecked'],
  checks: {
    CallExpr(cx, call) {
      const callee = call.args.length === 1 ? cx.calleeOf(call)?.def : null;
      if (!callee?.crate.isStd || !/^from_utf8(_unchecked)?(_mut)?$/.test(callee.name)) return;
      const literal = peelBorrows(initializerOf(cx, peelBorrows(call.args[0])));
      const valid = validPrefixOf(bytesOf(literal));
      if (valid === null) return;
      const isUnchecked = callee.name.includes('unchecked');
      const path = `${callee.kind === 'function' ? 'std::' : ''}str::${callee.name}`;
      const diagnostic = warning(
        `calls to \`${path}\` with an invalid literal ${isUnchecked ? 'are undefined behavior' : 'always return an error'}`,
      )
        .primary(call.span)
        .label(literal.span, `the literal was valid UTF-8 up to the ${valid} bytes`);
      cx.lint(isUnchecked ? 'invalid_from_utf8_unchecked' : 'invalid_from_utf8', call, diagnostic);
    },
  },
};

/** Empty unless they are all written out. */
function bytesOf(expr: Expr): Uint8Array {
  const values = (expr.kind === 'ArrayExpr' ? expr.elements : [expr]).map((part) =>
    part.kind === 'LiteralExpr' ? literalValue(part.literal) : null,
  );
  if (values[0]?.kind === 'byte-str') return values[0].value;
  const bytes = values.flatMap((value) =>
    value?.kind === 'int' || value?.kind === 'byte' ? [Number(value.value)] : [],
  );
  return Uint8Array.from(bytes.length === values.length ? bytes : []);
}

/** How many bytes come before the first fault, if there is one. */
function validPrefixOf(bytes: Uint8Array): number | null {
  const again = new TextEncoder().encode(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  const at = again.findIndex((byte, index) => byte !== bytes[index]);
  return at < 0 ? null : again.findLastIndex((byte, index) => index <= at && byte >> 6 !== 2);
}
