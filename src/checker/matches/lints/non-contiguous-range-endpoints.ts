import { warning } from '../../../diagnostics/builder.js';
import type { RangeSlip } from '../../../patterns/index.js';
import type { Node } from '../../syntax/ast/index.js';
import type { MatchContext } from '../context.js';
import { scalarText } from '../errors/witness-text.js';
import type { Origin } from '../typed-pattern.js';

export function lintGap(mx: MatchContext, node: Node, { pattern, value, others }: RangeSlip<Origin>): void {
  if (pattern.kind !== 'range' || !pattern.isExclusiveRange) return;
  const gap = scalarText(mx, pattern.type, value);
  const start = pattern.low === null ? '' : scalarText(mx, pattern.type, pattern.low);
  const diagnostic = warning(others.length > 0 ? 'multiple ranges are one apart' : `exclusive range missing \`${gap}\``)
    .primary(pattern.span, `this range doesn't match \`${gap}\` because \`..\` is an exclusive range`)
    .suggest(pattern.span, `${start}..=${gap}`, 'use an inclusive range instead');
  for (const { span } of others) {
    diagnostic.label(
      span,
      `this could appear to continue range \`${start}..${gap}\`, but \`${gap}\` isn't matched by either of them`,
    );
  }
  mx.lint('non_contiguous_range_endpoints', node, diagnostic);
}
