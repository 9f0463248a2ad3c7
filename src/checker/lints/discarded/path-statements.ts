import { warning } from '../../../diagnostics/builder.js';
import { textOf } from '../../../source/span.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import { withoutParens } from '../../syntax/ast/index.js';
import type { LateLint } from '../late-context.js';
import { needsDrop } from '../type-facts.js';

export const pathStatements: LateLint = {
  names: ['path_statements'],
  checks: {
    ExprStatement(cx, statement) {
      const { expr, semicolon, span } = statement;
      if (!semicolon || withoutParens(expr).kind !== 'PathExpr') return;
      const drops = needsDrop(cx, cx.typeOf(expr), expr);
      const diagnostic = warning(`path statement ${drops ? 'drops value' : 'with no effect'}`).primary(span);
      if (drops)
        diagnostic.suggest(span, `drop(${textOf(expr.span)});`, 'use `drop` to clarify the intent', CERTAIN_INLINE);
      cx.lint('path_statements', statement, diagnostic);
    },
  },
};
