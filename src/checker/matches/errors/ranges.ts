import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { RangePattern } from '../../syntax/ast/index.js';
import type { IntType } from '../../types/index.js';
import { limitsOf } from '../../types/index.js';

export function explainEmptyRange({ start, operator, span }: RangePattern): DiagnosticBuilder {
  if (operator !== '..') {
    return error('lower bound for range pattern must be less than or equal to upper bound', 'E0030').primary(
      span,
      'lower bound larger than upper bound',
    );
  }
  const message = start
    ? 'lower bound for range pattern must be less than upper bound'
    : 'exclusive upper bound for a range bound cannot be the minimum';
  return error(message, 'E0579').primary(span);
}

export function explainOverflowingEnd(span: Span, type: IntType): DiagnosticBuilder {
  const { min, max } = limitsOf(type);
  return error(`literal out of range for \`${type.name}\``).primary(
    span,
    `this value does not fit into the type \`${type.name}\` whose range is \`${min}..=${max}\``,
  );
}
