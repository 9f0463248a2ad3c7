import { warning } from '../../../diagnostics/builder.js';
import { isNumeric } from '../../types/index.js';
import type { LateLint } from '../late-context.js';

export const trivialCasts: LateLint = {
  names: ['trivial_casts', 'trivial_numeric_casts'],
  checks: {
    CastExpr(cx, cast) {
      if (!cx.resultsAt(cast)?.coercionCasts.has(cast.id)) return;
      const [from, to] = [cx.typeOf(cast.operand), cx.typeOf(cast)];
      // Between pointers a cast may change a lifetime, which a coercion may not.
      if (from.kind === 'pointer' && to.kind === 'pointer') return;
      const numeric = isNumeric(from) && isNumeric(to) ? 'numeric ' : '';
      const diagnostic = warning(`trivial ${numeric}cast: \`${cx.types.print(from)}\` as \`${cx.types.print(to)}\``)
        .primary(cast.span)
        .help('cast can be replaced by coercion; this might require a temporary variable');
      cx.lint(numeric ? 'trivial_numeric_casts' : 'trivial_casts', cast, diagnostic);
    },
  },
};
