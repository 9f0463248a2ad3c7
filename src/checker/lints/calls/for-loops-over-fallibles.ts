import { warning } from '../../../diagnostics/builder.js';
import { endOf, textOf } from '../../../source/span.js';
import type { Expr, ForExpr } from '../../syntax/ast/index.js';
import { findAncestorInSameContext, spanBetween, spanUntil } from '../../syntax/spans.js';
import type { Type } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { contentOf, isStdType, stdOwnerOf } from '../type-facts.js';

export const forLoopsOverFallibles: LateLint = {
  names: ['for_loops_over_fallibles'],
  checks: {
    ForExpr(cx, loop) {
      const written = cx.typeOf(loop.iterable);
      const type = written.kind === 'ref' ? written.pointee : written;
      const variant = isStdType(type, 'Option') ? 'Some' : isStdType(type, 'Result') ? 'Ok' : null;
      if (!variant) return;
      const prefix = written.kind !== 'ref' ? '' : written.mutable ? '&mut ' : '&';
      const name = variant === 'Some' ? 'Option' : 'Result';
      const article = prefix === '' && variant === 'Some' ? 'an' : 'a';
      const span = findAncestorInSameContext(loop.iterable.span, loop.span) ?? loop.iterable.span;
      const diagnostic = warning(
        `for loop over ${article} \`${prefix}${name}\`. This is more readably written as an \`if let\` statement`,
      ).primary(span);
      const rewritten = (keyword: string) => [
        { span: spanUntil(loop.span, loop.pattern.span), replacement: `${keyword} let ${variant}(` },
        { span: spanBetween(loop.pattern.span, span), replacement: ') = ' },
      ];
      const iterator = iteratorOfNext(cx, loop.iterable);
      if (iterator) {
        const message = `to iterate over \`${textOf(iterator.span)}\` remove the call to \`next\``;
        diagnostic.suggest(spanBetween(iterator.span, endOf(span)), '.by_ref()', message, { style: 'verbose' });
      } else diagnostic.suggestEdits(rewritten('while'), 'to check pattern in a loop use `while let`');
      if (written === type && variant === 'Ok' && canUnwrap(cx, loop, type)) {
        diagnostic.suggest(endOf(span), '?', 'consider unwrapping the `Result` with `?` to iterate over its contents');
      }
      cx.lint(
        'for_loops_over_fallibles',
        loop,
        diagnostic.suggestEdits(rewritten('if'), 'consider using `if let` to clear intent'),
      );
    },
  },
};

function iteratorOfNext(cx: LateContext, call: Expr): Expr | null {
  const callee = cx.calleeOf(call)?.def;
  return call.kind === 'MethodCallExpr' && callee?.name === 'next' && stdOwnerOf(cx, callee) === 'Iterator'
    ? call.receiver
    : null;
}

function canUnwrap(cx: LateContext, loop: ForExpr, result: Type): boolean {
  const owner = cx.tree.findAncestor(loop, (outer) => outer.kind === 'FnItem' || outer.kind === 'ClosureExpr');
  const output = owner && cx.resultsAt(loop)?.signatures.get(cx.defOf(owner))?.output;
  const content = result.kind === 'adt' ? contentOf(result) : null;
  return (
    !!output &&
    isStdType(output, 'Result') &&
    content !== null &&
    cx.implements(content, cx.program.langItem('IntoIterator'), loop)
  );
}
