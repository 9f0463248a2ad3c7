import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { defOfRes } from '../../resolve/index.js';
import { type Expr, withoutParens } from '../../syntax/ast/index.js';
import { spanUntil } from '../../syntax/spans.js';
import type { LateContext, LateLint } from '../late-context.js';

const DANGERS = {
  shared:
    "shared references to mutable statics are dangerous; it's undefined behavior if the static is mutated or if a mutable reference is created for it while the shared reference lives",
  mutable:
    "mutable references to mutable statics are dangerous; it's undefined behavior if any other pointer to the static is used or if any other reference is created for the static while the mutable reference lives",
};

export const staticMutRefs: LateLint = {
  names: ['static_mut_refs'],
  checks: {
    BorrowExpr(cx, borrow) {
      if (borrow.raw || !isInMutableStatic(cx, borrow.operand)) return;
      const span = borrow.span.expansion ? borrow.operand.span : borrow.span;
      const diagnostic = explain(span, borrow.mutable);
      const raw = `&raw ${borrow.mutable ? 'mut' : 'const'}`;
      const operator = spanUntil(borrow.span, borrow.operand.span);
      if (!borrow.span.expansion)
        diagnostic.suggest(operator, `${raw} `, `use \`${raw}\` instead to create a raw pointer`, { style: 'verbose' });
      cx.lint('static_mut_refs', borrow, diagnostic);
    },
    MethodCallExpr(cx, call) {
      const callee = isInMutableStatic(cx, call.receiver) ? cx.calleeOf(call) : null;
      const self = callee && cx.types.signatureOf(callee.def).inputs[0];
      if (self?.kind === 'ref') cx.lint('static_mut_refs', call, explain(call.span, self.mutable));
    },
    FormatArgument(cx, argument) {
      if (isInMutableStatic(cx, argument.value))
        cx.lint('static_mut_refs', argument, explain(argument.value.span, false));
    },
    LetStatement(cx, statement) {
      const { pattern, init } = statement;
      if (pattern.kind !== 'IdentPattern' || !pattern.byRef || !init || !isInMutableStatic(cx, init)) return;
      cx.lint('static_mut_refs', statement, explain(init.span, pattern.byRef === 'mutable'));
    },
  },
};

function isInMutableStatic(cx: LateContext, written: Expr): boolean {
  const place = withoutParens(written);
  if (place.kind === 'FieldExpr') return isInMutableStatic(cx, place.base);
  const node = place.kind === 'PathExpr' ? defOfRes(cx.resolutions.ofPath(place.path).base)?.node : null;
  return node?.kind === 'StaticItem' && node.mutable;
}

function explain(span: Span, mutable: boolean): DiagnosticBuilder {
  const kind = mutable ? 'mutable' : 'shared';
  const what = `${kind} reference to mutable static`;
  return warning(`creating a ${what}`).primary(span, what).note(DANGERS[kind]);
}
