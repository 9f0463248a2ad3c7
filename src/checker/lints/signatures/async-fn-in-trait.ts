import { warning } from '../../../diagnostics/builder.js';
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { isEmptySpan, withRange } from '../../../source/span.js';
import type { Block } from '../../syntax/ast/index.js';
import { withTrailingWhitespace } from '../../syntax/source-text.js';
import { wrapping } from '../edits.js';
import type { LateLint } from '../late-context.js';

const ADVICE =
  'you can alternatively desugar to a normal `fn` that returns `impl Future` and add any desired bounds such as `Send`, but these cannot be relaxed without a breaking API change';

export const asyncFnInTrait: LateLint = {
  names: ['async_fn_in_trait'],
  checks: {
    FnItem(cx, fn) {
      const keyword = fn.header.coroutine?.span;
      const trait = keyword && cx.defOf(fn).parent;
      if (!keyword || trait?.kind !== 'trait' || !cx.isReachable(trait)) return;
      const future = 'impl std::future::Future<Output = ';
      const edits = [
        { span: withTrailingWhitespace(keyword), replacement: '' },
        ...(fn.returnType
          ? wrapping(fn.returnType.span, future, '> + Send')
          : [{ span: fn.returnSpan, replacement: ` -> ${future}()> + Send` }]),
        ...(fn.body ? bodyEdits(fn.body) : []),
      ];
      const diagnostic = warning(
        'use of `async fn` in public traits is discouraged as auto trait bounds cannot be specified',
      )
        .primary(keyword)
        .note(
          'you can suppress this lint if you plan to use the trait only in your own code, or do not care about auto traits like `Send` on the `Future`',
        );
      cx.lint('async_fn_in_trait', fn, diagnostic.suggestEdits(edits, ADVICE));
    },
  },
};

function bodyEdits({ span }: Block): Edit[] {
  const inside = withRange(span, span.start + 1, span.end - 1);
  return isEmptySpan(inside) ? [{ span: inside, replacement: ' async {} ' }] : wrapping(inside, 'async {', '} ');
}
