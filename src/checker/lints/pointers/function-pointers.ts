import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { endOf, type Span, textOf } from '../../../source/span.js';
import { peelBorrows } from '../../infer/syntax.js';
import { CERTAIN } from '../../session/styles.js';
import type { BinaryExpr } from '../../syntax/ast/index.js';
import { BINARY_PRECEDENCE, COMPARISON } from '../../syntax/precedence.js';
import { spanBetween, withStart } from '../../syntax/spans.js';
import { peelRefs, type Type } from '../../types/index.js';
import { replacingAround } from '../edits.js';
import type { LateContext, LateLint } from '../late-context.js';
import { contentOf, isStdType } from '../type-facts.js';

export const functionPointerComparisons: LateLint = {
  names: ['unpredictable_function_pointer_comparisons'],
  checks: {
    BinaryExpr(cx, comparison) {
      const { left, right, operator, span } = comparison;
      if (BINARY_PRECEDENCE[operator] !== COMPARISON) return;
      const [a, b] = [peelRefs(cx.typeOf(left)), peelRefs(cx.typeOf(right))];
      const diagnostic = () => explain(span);
      if (isFn(a) && isFn(b)) {
        const isEquality = operator === '==' || operator === '!=';
        cx.lint(
          NAME,
          comparison,
          isEquality && !span.expansion ? suggestAddressTest(cx, diagnostic(), comparison) : diagnostic(),
        );
      } else if ([a, b].every((type) => isStdType(type, 'Option') && isFn(contentOf(type)))) {
        if (![left, right].some((side) => cx.namedBy(side)?.name === 'None')) cx.lint(NAME, comparison, diagnostic());
      }
    },
    MethodCallExpr(cx, call) {
      if (!COMPARING.includes(call.method.ident.name) || call.args.length !== 1 || !cx.calleeOf(call)?.def.crate.isStd)
        return;
      if ([call.receiver, call.args[0]].every((side) => isFn(peelRefs(cx.typeOf(side)))))
        cx.lint(NAME, call, explain(call.span));
    },
  },
};

const NAME = 'unpredictable_function_pointer_comparisons';
const COMPARING = ['eq', 'ne', 'cmp', 'partial_cmp', 'lt', 'le', 'gt', 'ge'];

function isFn(type: Type | null): boolean {
  return type?.kind === 'fnPointer' || type?.kind === 'fnDef';
}

function explain(span: Span): DiagnosticBuilder {
  return warning(
    'function pointer comparisons do not produce meaningful results since their addresses are not guaranteed to be unique',
  )
    .primary(span)
    .note('the address of the same function can vary between different codegen units')
    .note('furthermore, different functions could have the same address after being merged together')
    .note('for more information visit <https://doc.rust-lang.org/nightly/core/ptr/fn.fn_addr_eq.html>');
}

function suggestAddressTest(cx: LateContext, diagnostic: DiagnosticBuilder, comparison: BinaryExpr): DiagnosticBuilder {
  const { operator, span } = comparison;
  const [left, right] = [peelBorrows(comparison.left), peelBorrows(comparison.right)];
  const derefs = (type: Type): string => (type.kind === 'ref' ? `*${derefs(type.pointee)}` : '');
  const item = peelRefs(cx.typeOf(right));
  const cast = item.kind === 'fnDef' ? ` as ${cx.types.print(cx.types.signatureOf(item.def, item.args))}` : '';
  const texts = [
    `${operator === '!=' ? '!' : ''}std::ptr::fn_addr_eq(${derefs(cx.typeOf(left))}`,
    `, ${derefs(cx.typeOf(right))}`,
    `${cast})`,
  ];
  const message = 'refactor your code, or use `std::ptr::fn_addr_eq` to suppress the lint';
  return diagnostic.suggestEdits(replacingAround(span, [left.span, right.span], texts), message, { style: 'verbose' });
}

export const functionCastsAsInteger: LateLint = {
  names: ['function_casts_as_integer'],
  checks: {
    CastExpr(cx, cast) {
      if (cx.typeOf(cast).kind !== 'int' || cx.typeOf(cast.operand).kind !== 'fnDef') return;
      const diagnostic = warning('direct cast of function item into an integer')
        .primary(spanBetween(cast.operand.span, endOf(cast.span)))
        .suggest(endOf(cast.operand.span), ' as *const ()', 'first cast to a pointer `as *const ()`', CERTAIN);
      const [site] = diagnostic.primarySpans;
      diagnostic.primarySpans = [withStart(site, site.start + textOf(site).search(/\S/))];
      cx.lint('function_casts_as_integer', cast, diagnostic);
    },
  },
};
