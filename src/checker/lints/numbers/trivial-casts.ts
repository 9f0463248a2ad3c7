import { warning } from '../../../diagnostics/builder.js';
import type { Expr, Param } from '../../syntax/ast/index.js';
import { printType } from '../../syntax/index.js';
import { isNumeric, type Type } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';

export const trivialCasts: LateLint = {
  names: ['trivial_casts', 'trivial_numeric_casts'],
  checks: {
    CastExpr(cx, cast) {
      if (!cx.resultsAt(cast)?.coercionCasts.has(cast.id)) return;
      const [from, to] = [cx.typeOf(cast.operand), cx.typeOf(cast)];
      // Between pointers a cast may change a lifetime, which a coercion may not.
      if (from.kind === 'pointer' && to.kind === 'pointer') return;
      const numeric = isNumeric(from) && isNumeric(to) ? 'numeric ' : '';
      const diagnostic = warning(
        `trivial ${numeric}cast: \`${describe(cx, from, declaredTypeOf(cx, cast.operand))}\` as \`${describe(cx, to, cast.type)}\``,
      )
        .primary(cast.span)
        .help('cast can be replaced by coercion; this might require a temporary variable');
      cx.lint(numeric ? 'trivial_numeric_casts' : 'trivial_casts', cast, diagnostic);
    },
  },
};

/** Inference forgets lifetimes, so a type that names one is shown as it is written. */
function describe(cx: LateContext, type: Type, written: Param['type'] | null): string {
  const text = written ? printType(written) : '';
  return /'[^_]/.test(text) && !/\b_\b/.test(text) ? text : cx.types.print(type);
}

function declaredTypeOf(cx: LateContext, operand: Expr): Param['type'] | null {
  const res = operand.kind === 'PathExpr' ? cx.resolutions.ofPath(operand.path).base : null;
  const param = res?.kind === 'local' ? cx.parentOf(res.local.pattern) : null;
  return param?.kind === 'Param' ? param.type : null;
}
