import { warning } from '../../../diagnostics/builder.js';
import type { Expr, UnaryExpr } from '../../syntax/ast/index.js';
import type { EarlyLint } from '../context.js';
import { wrapping } from '../edits.js';

export const doubleNegations: EarlyLint = {
  names: ['double_negations'],
  checks: {
    UnaryExpr(cx, outer) {
      const inner = outer.operand;
      if (!isNegation(outer) || !isNegation(inner) || isNegation(inner.operand)) return;
      if (outer.span.expansion !== inner.span.expansion) return;
      const diagnostic = warning('use of a double negation')
        .primary(outer.span)
        .note('the prefix `--` could be misinterpreted as a decrement operator which exists in other languages')
        .note('use `-= 1` if you meant to decrement the value')
        .suggestEdits(wrapping(inner.span, '(', ')'), 'add parentheses for clarity');
      cx.lint('double_negations', outer, diagnostic);
    },
  },
};

function isNegation(expr: Expr): expr is UnaryExpr & { readonly operator: '-' } {
  return expr.kind === 'UnaryExpr' && expr.operator === '-';
}
