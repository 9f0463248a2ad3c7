import { warning } from '../../../diagnostics/builder.js';
import { textOf } from '../../../source/span.js';
import { CERTAIN_BRIEF, CERTAIN_INLINE } from '../../session/styles.js';
import { editionOf } from '../../syntax/spans.js';
import type { EarlyLint } from '../context.js';

export const ellipsisInclusiveRangePatterns: EarlyLint = {
  // From Rust 2021 on it is an error, whatever the level.
  names: [],
  checks: {
    RangePattern(cx, range) {
      const { start, end, operator, operatorSpan } = range;
      if (operator !== '...' || !end) return;
      const parent = cx.parentOf(range);
      const diagnostic = warning('`...` range patterns are deprecated');
      const advice = 'use `..=` for an inclusive range';
      if (parent?.kind === 'ReferencePattern') {
        const mended = `&(${start ? textOf(start.span) : ''}..=${textOf(end.span)})`;
        diagnostic.primary(parent.span).suggest(parent.span, mended, advice, CERTAIN_INLINE);
      } else diagnostic.primary(operatorSpan).suggest(operatorSpan, '..=', advice, CERTAIN_BRIEF);

      if (editionOf(operatorSpan, cx.session.options.edition) < 2021) {
        cx.lint('ellipsis_inclusive_range_patterns', range, diagnostic);
        return;
      }
      diagnostic.level = 'error';
      diagnostic.code = 'E0783';
      diagnostic.primarySpans = [parent?.kind === 'ReferencePattern' ? parent.span : range.span];
      cx.session.report(diagnostic);
    },
  },
};
