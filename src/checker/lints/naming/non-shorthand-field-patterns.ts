import { warning } from '../../../diagnostics/builder.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import type { LateLint } from '../late-context.js';

export const nonShorthandFieldPatterns: LateLint = {
  names: ['non_shorthand_field_patterns'],
  checks: {
    StructPattern(cx, { fields }) {
      for (const field of fields) {
        const { ident, pattern, shorthand, span } = field;
        if (shorthand || span.expansion || pattern.kind !== 'IdentPattern' || pattern.subpattern) continue;
        if (pattern.ident.name !== ident.name || cx.resolutions.ofPattern(pattern).kind !== 'local') continue;
        const prefix = pattern.byRef
          ? `ref ${pattern.byRef === 'mutable' ? 'mut ' : ''}`
          : pattern.mutable
            ? 'mut '
            : '';
        const diagnostic = warning(`the \`${ident.name}:\` in this pattern is redundant`).primary(span);
        cx.lint(
          'non_shorthand_field_patterns',
          field,
          diagnostic.suggest(span, prefix + ident.name, 'use shorthand field pattern', CERTAIN_INLINE),
        );
      }
    },
  },
};
