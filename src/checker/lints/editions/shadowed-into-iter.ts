// `into_iter` on an array or a boxed slice borrows it in the editions from before it could take it.

import { warning } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import { spanBetween } from '../../syntax/spans.js';
import type { Type } from '../../types/index.js';
import { replacingAround } from '../edits.js';
import type { LateLint } from '../late-context.js';
import { contentOf, isStdType } from '../type-facts.js';

export const shadowedIntoIter: LateLint = {
  names: ['array_into_iter', 'boxed_slice_into_iter'],
  checks: {
    MethodCallExpr(cx, call) {
      const callee = call.method.ident.name === 'into_iter' ? cx.calleeOf(call)?.def : null;
      const adjustments = cx.resultsAt(call)?.adjustmentsOf(call.receiver) ?? [];
      if (!callee?.crate.isStd || !adjustments.at(-1)?.kind.endsWith('borrow')) return;
      const steps = [cx.typeOf(call.receiver), ...adjustments.map(({ target }) => target)];
      const at = steps.findIndex((type) => type.kind === 'ref' || type.kind === 'array' || isBoxedSlice(type));
      if (at < 0 || steps[at].kind === 'ref') return;
      const isArray = steps[at].kind === 'array';
      const [target, edition] = isArray ? ['[T; N]', 2021] : ['Box<[T]>', 2024];
      const { span } = call.method.ident;
      const diagnostic = warning(
        `this method call resolves to \`<&${target} as IntoIterator>::into_iter\` (due to backwards compatibility), but will resolve to \`<${target} as IntoIterator>::into_iter\` in Rust ${edition}`,
      );
      diagnostic
        .primary(span)
        .suggest(span, 'iter', 'use `.iter()` instead of `.into_iter()` to avoid ambiguity', CERTAIN_INLINE);
      const suffix = spanBetween(call.receiver.span, endOf(call.span));
      if (cx.userOf(call)?.kind === 'ForExpr')
        diagnostic.suggest(suffix, '', 'or remove `.into_iter()` to iterate by value');
      else if (at === 0) {
        const edits = replacingAround(call.span, [call.receiver.span], ['IntoIterator::into_iter(', ')']);
        diagnostic.suggestEdits(
          edits,
          'or use `IntoIterator::into_iter(..)` instead of `.into_iter()` to explicitly iterate by value',
        );
      }
      cx.lint(isArray ? 'array_into_iter' : 'boxed_slice_into_iter', call, diagnostic);
    },
  },
};

function isBoxedSlice(type: Type): boolean {
  return isStdType(type, 'owned_box') && contentOf(type)?.kind === 'slice';
}
