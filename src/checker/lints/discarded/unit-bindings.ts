import { warning } from '../../../diagnostics/builder.js';
import { isUnit } from '../../types/index.js';
import type { LateLint } from '../late-context.js';

export const unitBindings: LateLint = {
  names: ['unit_bindings'],
  checks: {
    LetStatement(cx, statement) {
      const { pattern, init, type, span } = statement;
      if (!init || type || span.expansion || init.span.expansion || pattern.kind === 'TuplePattern') return;
      if (init.kind === 'TupleExpr' || !isUnit(cx.typeOf(init))) return;
      const diagnostic = warning('binding has unit type `()`')
        .primary(span)
        .label(pattern.span, 'this pattern is inferred to be the unit type `()`');
      cx.lint('unit_bindings', statement, diagnostic);
    },
  },
};
