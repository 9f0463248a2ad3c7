import { warning } from '../../../diagnostics/builder.js';
import { textOf } from '../../../source/span.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import type { EarlyLint } from '../context.js';

export const anonymousParameters: EarlyLint = {
  names: ['anonymous_parameters'],
  checks: {
    FnItem(cx, fn) {
      if (cx.session.options.edition !== 2015 || cx.parentOf(fn)?.kind !== 'TraitItem') return;
      for (const { pattern, type } of fn.params) {
        if (pattern.kind !== 'MissingPattern') continue;
        const diagnostic = warning('anonymous parameters are deprecated and will be removed in the next edition')
          .primary(pattern.span)
          .suggest(
            pattern.span,
            `_: ${textOf(type.span)}`,
            'try naming the parameter or explicitly ignoring it',
            CERTAIN_INLINE,
          );
        cx.lint('anonymous_parameters', fn, diagnostic);
      }
    },
  },
};
