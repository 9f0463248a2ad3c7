// What the explanations in this folder share.

import type { Edit } from '../../../diagnostics/diagnostic.js';
import { insertAfter, insertBefore, replace, surround } from '../../../diagnostics/edits.js';
import { type Span, textOf } from '../../../source/span.js';
import { contextOf } from '../../expand/hygiene.js';
import type { Def } from '../../resolve/index.js';
import { quoted } from '../../session/wording.js';
import { type Expr, forEachChild, type Node } from '../../syntax/ast/index.js';
import { PREFIX, precedenceOf, UNAMBIGUOUS } from '../../syntax/precedence.js';
import { findAncestor } from '../../syntax/spans.js';
import { implementsTrait } from '../../traits/index.js';
import { type AdtType, attributeWords, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { bare } from '../syntax.js';

export { CERTAIN, CERTAIN_BRIEF, CERTAIN_INLINE, INCOMPLETE, VERBOSE } from '../../session/styles.js';

/** Puts `suffix` after an expression, with parentheses if it needs them. */
export function appendTo(expr: Expr, suffix: string, span = expr.span): Edit[] {
  return needsParens(expr, UNAMBIGUOUS) ? surround(span, '(', `)${suffix}`) : [insertAfter(span, suffix)];
}

export function prependTo(expr: Expr, prefix: string): Edit[] {
  return needsParens(expr, PREFIX) ? surround(expr.span, `${prefix}(`, ')') : [insertBefore(expr.span, prefix)];
}

/** A span that `bare` has widened has its parentheses already. */
export function needsParens(expr: Expr, precedence: number): boolean {
  return precedenceOf(expr) < precedence && !isParenthesized(expr);
}

function isParenthesized(expr: Expr): boolean {
  let first: Node | null = null;
  forEachChild(expr, (child) => {
    first ??= child;
  });
  const start = (first as Node | null)?.span.start ?? expr.span.end;
  return start > expr.span.start && /^\(.*\)$/s.test(textOf(expr.span));
}

/** In `S { x }`, a changed `x` needs the field's name before it. */
export function inField(bx: BodyContext, expr: Expr, edits: readonly Edit[]): readonly Edit[] {
  const parent = bx.parents.of(expr);
  if (parent?.kind !== 'ExprField' || !parent.shorthand) return edits;
  const [first, ...rest] = edits;
  const name = `${parent.ident.name}: `;
  return first.span.end === expr.span.start
    ? [replace(first.span, name + first.replacement), ...rest]
    : [insertBefore(expr.span, name), ...edits];
}

/** Whether the code was written by a macro of another crate, where the user cannot change it. */
export function isInForeignMacro(bx: BodyContext, span: Span): boolean {
  const macro = contextOf(span)?.mark.macro;
  return macro !== undefined && (macro.kind !== 'macro' || macro.crate.name !== bx.owner.crate.name);
}

export function isStdType<Name extends string>(type: Type, name: Name): type is AdtType & { def: { name: Name } } {
  return type.kind === 'adt' && type.def.crate.isStd && type.def.name === name;
}

export function stdTrait({ cx }: BodyContext, name: string): Def {
  return cx.program.diagnosticItem(name) ?? cx.session.unsupported(`the \`${name}\` trait`, null);
}

export function isCopy(bx: BodyContext, type: Type): boolean {
  return implementsTrait(bx.inference, bx.inference.resolve(type), bx.cx.langItem('copy'));
}

export function quotedNames(names: readonly string[]): string {
  return names.map(quoted).join(', ');
}

/** `` a `u8` ``, `` an `i32` `` */
export function typeWithArticle(bx: BodyContext, type: Type): string {
  const startsWithVowel =
    type.kind === 'int'
      ? type.signed
      : type.kind === 'float' || type.kind === 'array' || (type.kind === 'adt' && type.def.kind === 'enum');
  return `${startsWithVowel ? 'an' : 'a'} \`${bx.print(type)}\``;
}

/** Like `appendTo`, for a suffix that must follow the field's name in `S { x }`, or the call of a foreign macro. */
export function appendInField(bx: BodyContext, expr: Expr, suffix: string): Edit[] {
  const parent = bx.parents.of(expr);
  if (parent?.kind === 'ExprField' && parent.shorthand)
    return [insertAfter(expr.span, `: ${textOf(expr.span)}${suffix}`)];
  return isInForeignMacro(bx, expr.span) ? [insertAfter(writtenSpanOf(bx, expr), suffix)] : appendTo(expr, suffix);
}

/** The expression, or the call of the foreign macro that wrote it. */
export function writtenSpanOf(bx: BodyContext, { span }: Expr): Span {
  return findAncestor(span, (ancestor) => !isInForeignMacro(bx, ancestor)) ?? span;
}

/** Whether it would make sense as a statement. */
export function mayHaveEffects(written: Expr): boolean {
  const expr = bare(written);
  switch (expr.kind) {
    case 'PathExpr':
    case 'LiteralExpr':
    case 'OffsetOfExpr':
      return false;
    case 'UnaryExpr':
    case 'BorrowExpr':
    case 'CastExpr':
      return mayHaveEffects(expr.operand);
    case 'FieldExpr':
    case 'IndexExpr':
      return mayHaveEffects(expr.base);
    case 'TupleExpr':
    case 'ArrayExpr':
      return expr.elements.some(mayHaveEffects);
    case 'StructExpr':
      return expr.fields.some(({ value }) => mayHaveEffects(value));
    case 'CallExpr':
      return !/(^|::)[A-Z]\w*$/.test(textOf(expr.callee.span)) || expr.args.some(mayHaveEffects);
    default:
      return true;
  }
}

/** Whether another crate's item is `#[doc(hidden)]`, and so not to be suggested. */
export function isHiddenAbroad(def: Def): boolean {
  return !def.crate.isLocal && attributeWords(def, 'doc').includes('hidden');
}
