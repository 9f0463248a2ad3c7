// Making a value from zeros, or from nothing, where its type allows neither.

import { warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { headSpanOf } from '../../resolve/index.js';
import { type CallExpr, type MethodCallExpr, withoutParens } from '../../syntax/ast/index.js';
import { HAS_PARAM, has, isLangItem, type Type } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';
import { isUninhabited, isZeroSized } from '../type-facts.js';

interface Reason {
  readonly text: string;
  readonly span: Span | null;
  readonly cause: Reason | null;
}

const because = (text: string, span: Span | null = null, cause: Reason | null = null): Reason => ({
  text,
  span,
  cause,
});

const NEVER_ZERO: Partial<Record<Type['kind'], string>> = {
  ref: 'references must be non-null',
  fnPointer: 'function pointers must be non-null',
  never: 'the `!` type has no valid value',
};
const NEVER_UNSET: Partial<Record<Type['kind'], string>> = {
  bool: 'booleans must be either `true` or `false`',
  char: 'characters must be a valid Unicode codepoint',
  int: 'integers must be initialized',
  float: 'floats must be initialized',
  pointer: 'raw pointers must be initialized',
};

export const invalidValue: LateLint = {
  names: ['invalid_value'],
  checks: onEach(['CallExpr', 'MethodCallExpr'], (cx: LateContext, call) => {
    const filling = fillingOf(cx, call);
    const type = cx.typeOf(call);
    let reason = filling && findReason(cx, type, filling === 'zeroed');
    if (!reason) return;
    const denied = filling === 'zeroed' ? 'zero-initialization' : 'being left uninitialized';
    const diagnostic = warning(`the type \`${cx.types.print(type)}\` does not permit ${denied}`).primary(
      call.span,
      'this code causes undefined behavior when executed',
    );
    if (!isUninhabited(cx, type, call))
      diagnostic.label(
        call.span,
        'help: use `MaybeUninit<T>` instead, and only call `assume_init` after initialization is done',
      );
    for (; reason; reason = reason.cause) diagnostic.note(reason.text, reason.span);
    cx.lint('invalid_value', call, diagnostic);
  }),
};

function fillingOf(cx: LateContext, call: CallExpr | MethodCallExpr): 'zeroed' | 'uninit' | null {
  const source =
    call.kind === 'CallExpr' ? call : call.method.ident.name === 'assume_init' ? withoutParens(call.receiver) : null;
  const callee = source?.kind === 'CallExpr' && source.args.length === 0 ? cx.calleeOf(source)?.def : null;
  if (!callee?.crate.isStd || (callee.kind === 'function') !== (source === call)) return null;
  return callee.name === 'zeroed' ? 'zeroed' : callee.name.startsWith('uninit') ? 'uninit' : null;
}

function findReason(cx: LateContext, type: Type, isZeroed: boolean): Reason | null {
  const fixed = NEVER_ZERO[type.kind] ?? (isZeroed ? null : NEVER_UNSET[type.kind]);
  if (fixed) return because(fixed);
  if (type.kind === 'tuple')
    return type.elements.map((element) => findReason(cx, element, isZeroed)).find(Boolean) ?? null;
  if (type.kind === 'array')
    return has(type.length, HAS_PARAM) || isZeroSized(cx, type) ? null : findReason(cx, type.element, isZeroed);
  if (type.kind !== 'adt' || type.def.kind === 'union') return null;
  const { def } = type;
  if (isLangItem(def, 'owned_box')) return because('`Box` must be non-null');
  const nonNull = `\`${cx.types.print(type, 'full')}\` must be non-null`;
  if (def.crate.isStd && def.kind === 'struct')
    return ['NonNull', 'NonZero'].includes(def.name) ? because(nonNull) : null;
  const variants = cx.types.variantsOf(def);
  const head = def.crate.isLocal ? headSpanOf(def) : null;
  if (variants.length === 0) return because('enums with no inhabited variants have no valid value', head);
  if (variants.length > 1)
    return isZeroed
      ? null
      : because('enums with multiple inhabited variants have to be initialized to a variant', head);
  for (const field of variants[0].fields) {
    const inner = findReason(cx, cx.types.typeOf(field, type.args), isZeroed);
    if (!inner) continue;
    const where = `in this ${def.kind} field`;
    const located = inner.span
      ? because(where, field.node.span, inner)
      : because(`${inner.text} (${where})`, field.node.span, inner.cause);
    const isOnlyField = variants[0].fields.length === 1 && inner.text.includes('non-null');
    return isOnlyField ? because(nonNull, null, { ...located, text: `because ${located.text}` }) : located;
  }
  return null;
}
