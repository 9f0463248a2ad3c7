import { warning } from '../../../diagnostics/builder.js';
import type { RangeSlip } from '../../../patterns/index.js';
import type { Node } from '../../syntax/ast/index.js';
import type { MatchContext } from '../context.js';
import { scalarText } from '../errors/witness-text.js';
import type { Origin } from '../typed-pattern.js';

export function lintOverlap(mx: MatchContext, node: Node, { pattern, value, others }: RangeSlip<Origin>): void {
  const diagnostic = warning('multiple patterns overlap on their endpoints').primary(
    pattern.span,
    '... with this range',
  );
  for (const { span } of others)
    diagnostic.label(span, `this range overlaps on \`${scalarText(mx, pattern.type, value)}\`...`);
  mx.lint('overlapping_range_endpoints', node, diagnostic.note('you likely meant to write mutually exclusive ranges'));
}
