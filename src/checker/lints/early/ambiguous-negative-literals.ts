import { warning } from '../../../diagnostics/builder.js';
import { startOf } from '../../../source/span.js';
import { spanTo } from '../../syntax/spans.js';
import type { EarlyLint } from '../context.js';
import { wrapping } from '../edits.js';

export const ambiguousNegativeLiterals: EarlyLint = {
  names: ['ambiguous_negative_literals'],
  checks: {
    UnaryExpr(cx, negation) {
      if (negation.operator !== '-' || negation.operand.kind !== 'MethodCallExpr') return;
      let receiver = negation.operand.receiver;
      while (receiver.kind === 'MethodCallExpr') receiver = receiver.receiver;
      if (receiver.kind !== 'LiteralExpr' || !['int', 'float'].includes(receiver.literal.kind)) return;
      const diagnostic = warning('`-` has lower precedence than method calls, which might be unexpected')
        .primary(negation.span)
        .note('e.g. `-4.abs()` equals `-4`; while `(-4).abs()` equals `4`')
        .suggestEdits(
          wrapping(spanTo(startOf(negation.span), receiver.span), '(', ')'),
          'add parentheses around the `-` and the literal to call the method on a negative literal',
        )
        .suggestEdits(
          wrapping(negation.operand.span, '(', ')'),
          'add parentheses around the literal and the method call to keep the current behavior',
        );
      cx.lint('ambiguous_negative_literals', negation, diagnostic);
    },
  },
};
