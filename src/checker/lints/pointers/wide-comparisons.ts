import { warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { CERTAIN } from '../../session/styles.js';
import { type Expr, withoutParens } from '../../syntax/ast/index.js';
import { BINARY_PRECEDENCE, COMPARISON } from '../../syntax/precedence.js';
import { findAncestorInside } from '../../syntax/spans.js';
import { replacingAround, wrapping } from '../edits.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';
import { contentOf, isSized, isStdType } from '../type-facts.js';

const NAME = 'ambiguous_wide_pointer_comparisons';
const OPERATORS: Readonly<Record<string, string>> = {
  eq: '==',
  ne: '!=',
  cmp: '<',
  partial_cmp: '<',
  lt: '<',
  le: '<',
  gt: '<',
  ge: '<',
};

/** A pointer to something unsized, perhaps behind references. */
interface Operand {
  readonly span: Span;
  readonly derefs: string;
  /** What turns it into a raw pointer. */
  readonly suffix: string;
  readonly isDyn: boolean;
}

export const widePointerComparisons: LateLint = {
  names: [NAME],
  checks: {
    BinaryExpr(cx, expr) {
      if (BINARY_PRECEDENCE[expr.operator] === COMPARISON) check(cx, expr, expr.operator, [expr.left, expr.right]);
    },
    ...onEach(['MethodCallExpr', 'CallExpr'], (cx: LateContext, call) => {
      const callee = cx.calleeOf(call)?.def;
      if (callee?.parent?.kind !== 'trait' || !callee.crate.isStd || !Object.hasOwn(OPERATORS, callee.name)) return;
      check(cx, call, OPERATORS[callee.name], call.kind === 'CallExpr' ? call.args : [call.receiver, ...call.args]);
    }),
  },
};

function operandOf(cx: LateContext, expr: Expr): Operand | null {
  let [type, derefs] = [cx.typeOf(expr), ''];
  for (; type.kind === 'ref'; type = type.pointee) derefs += '*';
  const target = type.kind === 'pointer' ? type.pointee : isStdType(type, 'NonNull') ? contentOf(type) : null;
  if (!target || isSized(cx, target, expr)) return null;
  const written = withoutParens(expr);
  const isBorrow = written.kind === 'BorrowExpr';
  const span = isBorrow ? written.operand.span : expr.span;
  return {
    span,
    derefs: derefs.slice(Number(isBorrow)),
    suffix: type.kind === 'pointer' ? '' : '.as_ptr()',
    isDyn: target.kind === 'dyn',
  };
}

function check(cx: LateContext, expr: Expr, operator: string, sides: readonly Expr[]): void {
  const left = operandOf(cx, sides[0]);
  const right = left && operandOf(cx, sides[1]);
  if (!left || !right) return;
  const diagnostic = warning(
    'ambiguous wide pointer comparison, the comparison includes metadata which may not be expected',
  ).primary(expr.span);
  const [a, b] = [left, right].map(({ span }) => findAncestorInside(span, expr.span));
  if (!a || !b)
    diagnostic
      .help('use explicit `std::ptr::eq` method to compare metadata and addresses')
      .help('use `std::ptr::addr_eq` or untyped pointers to only compare their addresses');
  else if (operator === '==' || operator === '!=') {
    const calling = (name: string) =>
      replacingAround(
        expr.span,
        [a, b],
        [
          `${operator === '!=' ? '!' : ''}std::ptr::${name}(${left.derefs}`,
          `${left.suffix}, ${right.derefs}`,
          `${right.suffix})`,
        ],
      );
    diagnostic.suggestEdits(
      calling('addr_eq'),
      'use `std::ptr::addr_eq` or untyped pointers to only compare their addresses',
      CERTAIN,
    );
    if (!left.isDyn || !right.isDyn)
      diagnostic.suggestEdits(
        calling('eq'),
        'use explicit `std::ptr::eq` method to compare metadata and addresses',
        CERTAIN,
      );
  } else {
    const untyped = ({ derefs, suffix }: Operand, span: Span) =>
      wrapping(span, derefs && `(${derefs}`, `${derefs && ')'}${suffix}.cast::<()>()`);
    const edits = [...untyped(left, a), ...untyped(right, b)].filter(({ replacement }) => replacement !== '');
    const [open, close] = expr.kind === 'BinaryExpr' ? ['(', ')'] : ['', ''];
    diagnostic.suggestEdits(edits, 'use untyped pointers to only compare their addresses', CERTAIN);
    diagnostic.suggestEdits(
      wrapping(expr.span, `{ #[expect(${NAME}, reason = "...")] ${open}`, `${close} }`),
      'or expect the lint to compare the pointers metadata and addresses',
    );
  }
  cx.lint(NAME, expr, diagnostic);
}
