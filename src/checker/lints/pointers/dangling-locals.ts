import { warning } from '../../../diagnostics/builder.js';
import { finalExpr, peelBlocks } from '../../infer/syntax.js';
import { type ClosureExpr, type Expr, type FnItem, tailOf, walk } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';
import { hasGenericLayout, isZeroSized } from '../type-facts.js';
import { sourceOf } from './casts.js';

export const danglingLocals: LateLint = {
  names: ['dangling_pointers_from_locals'],
  checks: onEach(['FnItem', 'ClosureExpr'], (cx: LateContext, fn) => {
    const { returnType, body } = fn;
    if (!body || !returnType || (returnType.kind !== 'PointerType' && returnType.kind !== 'PathType')) return;
    const output = cx.resultsAt(body)?.signatures.get(cx.defOf(fn))?.output;
    if (output?.kind !== 'pointer') return;
    const returned: (Expr | null)[] = [];
    walk(body, (node) => {
      if (node.kind === 'ReturnExpr') returned.push(node.value);
      return node.kind !== 'ClosureExpr' && !node.kind.endsWith('Item');
    });
    for (const value of [...returned, body.kind === 'Block' ? tailOf(body) : finalExpr(body)]) {
      if (value) checkReturned(cx, fn, finalExpr(value), output);
    }
  }),
};

function checkReturned(cx: LateContext, fn: FnItem | ClosureExpr, value: Expr, output: Type): void {
  const borrow = sourceOf(cx, value);
  const place = borrow.kind === 'BorrowExpr' ? peelBlocks(borrow.operand) : null;
  const res = place?.kind === 'PathExpr' ? cx.resolutions.ofPath(place.path).base : null;
  if (
    !place ||
    res?.kind !== 'local' ||
    res.local.owner.node !== fn ||
    isZeroSized(cx, cx.typeOf(place)) ||
    hasGenericLayout(cx, cx.typeOf(place), place)
  )
    return;
  const [{ name }, { span }] = [res.local.ident, res.local.pattern];
  const noun = fn.kind === 'FnItem' ? 'function' : 'closure';
  const diagnostic = warning(`${noun} returns a dangling pointer to dropped local variable \`${name}\``)
    .primary(value.span)
    .label(fn.returnType?.span ?? fn.span, `return type is \`${cx.types.print(output)}\``)
    .label(span, `local variable \`${name}\` is dropped at the end of the ${noun}`)
    .note('a dangling pointer is safe, but dereferencing one is undefined behavior')
    .note('for more information, see <https://doc.rust-lang.org/reference/destructors.html>');
  if (borrow !== value) diagnostic.label(borrow.span, 'dangling pointer created here');
  cx.lint('dangling_pointers_from_locals', value, diagnostic);
}
