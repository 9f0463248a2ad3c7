import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { replace, surround } from '../../../diagnostics/edits.js';
import { type Span, startOf, textOf } from '../../../source/span.js';
import { quoted } from '../../session/wording.js';
import type { Expr, IndexExpr, UnaryExpr } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/literals/value.js';
import { spanBetween, withStart } from '../../syntax/spans.js';
import { eraseRegions, isIntegral, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { CERTAIN, CERTAIN_INLINE, VERBOSE } from './advice.js';

export function addressOfTemporary(span: Span): DiagnosticBuilder {
  return error('cannot take address of a temporary', 'E0745').primary(span, 'temporary value');
}

export function notDereferenceable(bx: BodyContext, expr: UnaryExpr, type: Type): DiagnosticBuilder {
  const diagnostic = error(`type \`${bx.print(type)}\` cannot be dereferenced`, 'E0614').primary(
    expr.span,
    "can't be dereferenced",
  );
  suggestParenthesizingStatement(bx, diagnostic, expr);
  return diagnostic;
}

/** In `{ a } * b` and its like, the block is a statement and the rest another expression. Returns whether it is so. */
export function suggestParenthesizingStatement(bx: BodyContext, diagnostic: DiagnosticBuilder, expr: Expr): boolean {
  const block = [...bx.parents.above(expr)].find((node) => node.kind === 'Block');
  const index = block?.statements.findIndex(({ span }) => span.start === expr.span.start) ?? -1;
  const before = block?.statements[index - 1];
  if (before?.kind !== 'ExprStatement' || before.semicolon || !/^(&&|\|\||[-*&|])/.test(textOf(expr.span)))
    return false;
  if (expr.kind !== 'UnaryExpr' && !/^(&&|\|)/.test(textOf(expr.span))) return false;
  diagnostic.suggestEdits(
    surround(before.span, '(', ')'),
    'parentheses are required to parse this as an expression',
    CERTAIN,
  );
  return true;
}

export function derefMutOfUnionField(span: Span): DiagnosticBuilder {
  return error('not automatically applying `DerefMut` on `ManuallyDrop` union field')
    .primary(span)
    .help('writing to this reference calls the destructor for the old value')
    .help('add an explicit `*` if that is desired, or call `ptr::write` to not run the destructor');
}

export function negativeIndex(bx: BodyContext, { base, index }: IndexExpr, type: Type): DiagnosticBuilder {
  const name = quoted(bx.print(type));
  const diagnostic = error(`negative integers cannot be used to index on a ${name}`).primary(
    index.span,
    `cannot use a negative integer for indexing on ${name}`,
  );
  if (base.kind !== 'PathExpr') return diagnostic;
  return diagnostic.suggest(
    startOf(index.span),
    `${textOf(base.span)}.len() `,
    `to access an element starting from the end of the ${name}, compute the index`,
    CERTAIN,
  );
}

export function notIndexable(
  bx: BodyContext,
  { base, index, bracketsSpan, span }: IndexExpr,
  type: Type,
): DiagnosticBuilder {
  const diagnostic = error(`cannot index into a value of type \`${bx.print(type)}\``, 'E0608').primary(bracketsSpan);
  const indexType = bx.typeOf(index);
  if (type.kind === 'tuple') {
    diagnostic.help('tuples are indexed with a dot and a literal index: `tuple.0`, `tuple.1`, etc.');
    const value = index.kind === 'LiteralExpr' ? literalValue(index.literal) : null;
    if (value?.kind === 'int' && value.value < type.elements.length) {
      diagnostic.suggest(
        bracketsSpan,
        `.${value.value}`,
        `to access tuple element \`${value.value}\`, use`,
        CERTAIN_INLINE,
      );
    }
  } else if (type.kind === 'pointer' && indexType && isIntegral(indexType)) {
    const edits = [
      replace(spanBetween(base.span, index.span), '.wrapping_add('),
      replace(withStart(span, index.span.end), ')'),
    ];
    diagnostic.suggestEdits(edits, 'consider using `wrapping_add` or `add` for indexing into raw pointer', VERBOSE);
  }
  return diagnostic;
}

export function unsizedMove({ cx, inference }: BodyContext, span: Span, type: Type): DiagnosticBuilder {
  const text = cx.print(eraseRegions(cx, inference.resolve(type)));
  return error(`cannot move a value of type \`${text}\``, 'E0161').primary(
    span,
    `the size of \`${text}\` cannot be statically determined`,
  );
}
