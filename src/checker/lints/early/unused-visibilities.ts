import { warning } from '../../../diagnostics/builder.js';
import { CERTAIN_BRIEF } from '../../session/styles.js';
import type { EarlyLint } from '../context.js';

export const unusedVisibilities: EarlyLint = {
  names: ['unused_visibilities'],
  checks: {
    ConstItem(cx, item) {
      const { scope, span } = item.visibility;
      if (item.ident.name !== '_' || scope === 'inherited' || item.ident.span.expansion !== item.span.expansion) return;
      const diagnostic = warning('visibility qualifiers have no effect on `const _` declarations')
        .primary(span)
        .note('`const _` does not declare a name, so there is nothing for the qualifier to apply to');
      cx.lint('unused_visibilities', item, diagnostic.suggest(span, '', 'remove the qualifier', CERTAIN_BRIEF));
    },
  },
};
