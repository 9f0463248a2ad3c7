import { warning } from '../../../diagnostics/builder.js';
import { startOf } from '../../../source/span.js';
import { peelBlocks } from '../../infer/syntax.js';
import { withTrailingWhitespace } from '../../syntax/source-text.js';
import type { LateLint } from '../late-context.js';

export const closureReturningAsyncBlock: LateLint = {
  names: ['closure_returning_async_block'],
  checks: {
    ClosureExpr(cx, closure) {
      const body = peelBlocks(closure.body);
      if (closure.coroutine || closure.returnType || closure.span.expansion || body.kind !== 'AsyncBlockExpr') return;
      const edits = [
        { span: withTrailingWhitespace(body.headSpan), replacement: '' },
        { span: startOf(closure.headSpan), replacement: 'async ' },
      ];
      const diagnostic = warning('closure returning async block can be made into an async closure')
        .primary(closure.headSpan)
        .label(body.headSpan, 'this async block can be removed, and the closure can be turned into an async closure');
      cx.lint(
        'closure_returning_async_block',
        closure,
        diagnostic.suggestEdits(edits, 'turn this into an async closure'),
      );
    },
  },
};
