import { warning } from '../../../diagnostics/builder.js';
import { isEmptySpan } from '../../../source/span.js';
import { peelBlocks, peelBorrows } from '../../infer/syntax.js';
import { CERTAIN } from '../../session/styles.js';
import type { Expr } from '../../syntax/ast/index.js';
import { BINARY_PRECEDENCE, COMPARISON } from '../../syntax/precedence.js';
import { replacingAround } from '../edits.js';
import type { LateContext, LateLint } from '../late-context.js';

export const nanComparisons: LateLint = {
  names: ['invalid_nan_comparisons'],
  checks: {
    BinaryExpr(cx, comparison) {
      const { left, right, operator, span } = comparison;
      if (BINARY_PRECEDENCE[operator] !== COMPARISON) return;
      const other = isNan(cx, left) ? right : isNan(cx, right) ? left : null;
      if (!other) return;
      const isEquality = operator === '==' || operator === '!=';
      const reason = isEquality ? 'NaN cannot be directly compared to itself' : 'NaN is not orderable';
      const diagnostic = warning(`incorrect NaN comparison, ${reason}`).primary(span);
      const edits = replacingAround(span, [other.span], [operator === '!=' ? '!' : '', '.is_nan()']);
      const changes = edits.filter((edit) => edit.replacement !== '' || !isEmptySpan(edit.span));
      if (isEquality) diagnostic.suggestEdits(changes, 'use `f32::is_nan()` or `f64::is_nan()` instead', CERTAIN);
      cx.lint('invalid_nan_comparisons', comparison, diagnostic);
    },
  },
};

function isNan(cx: LateContext, operand: Expr): boolean {
  const path = peelBorrows(peelBlocks(operand));
  return (
    path.kind === 'PathExpr' &&
    path.path.segments.at(-1)?.ident.name === 'NAN' &&
    cx.namedBy(path)?.crate.isStd === true
  );
}
