import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import type { FormatArgsExpr, FormatArgument, FormatPlaceholder, FormatTrait } from '../../syntax/ast/index.js';
import { withExpansion } from '../../syntax/spans.js';
import { causeAt } from '../../traits/index.js';
import { Has, has, type Type } from '../../types/index.js';
import { tryCoercion } from '../coercion/coerce.js';
import type { BodyContext } from '../context.js';
import { typeError } from '../errors/mismatch/plain.js';
import { checkExpr } from './check.js';

export function checkFormatArgs(bx: BodyContext, expr: FormatArgsExpr): Type {
  const { cx } = bx;
  const types = expr.args.map(({ value }) => checkExpr(bx, value, null));
  const required = new Set<string>();
  for (const piece of expr.pieces) {
    if (typeof piece === 'string') continue;
    const key = `${piece.argument} ${piece.trait}`;
    if (types[piece.argument] && !required.has(key)) requireFormattable(bx, expr, piece, types[piece.argument]);
    required.add(key);
    for (const count of [piece.width, piece.precision]) {
      if (count?.kind === 'argument' && types[count.index])
        checkCount(bx, expr, expr.args[count.index], types[count.index], count.span);
    }
  }
  return cx.adt(cx.langItem('format_arguments'), [cx.erasedRegion]);
}

function traitOf({ cx, session }: BodyContext, name: FormatTrait, span: Span): Def {
  return cx.program.stdItem(`core::fmt::${name}`, 'type') ?? session.unsupported(`the \`${name}\` trait`, span);
}

function requireFormattable(bx: BodyContext, expr: FormatArgsExpr, placeholder: FormatPlaceholder, type: Type): void {
  const { value, captured } = expr.args[placeholder.argument];
  const span = withExpansion((captured && placeholder.span) || value.span, expr.span.expansion);
  const cause = causeAt(span, { kind: 'formatArgument', argument: value, placeholder: placeholder.span });
  bx.require(
    bx.cx.traitRef(traitOf(bx, placeholder.trait, span), [
      type.kind === 'ref' ? bx.refTo(type.pointee, type.mutable) : type,
    ]),
    cause,
  );
  bx.requireSized(type, span, 'misc');
}

/** A width or a precision is passed to a function of std by reference, which shows in the error. */
function checkCount(
  bx: BodyContext,
  expr: FormatArgsExpr,
  { value }: FormatArgument,
  type: Type,
  use: Span | null,
): void {
  const [expected, found] = [bx.refTo(bx.cx.ints.usize, false), bx.refTo(bx.resolve(type), false)];
  const span = withExpansion(value.span, expr.span.expansion);
  const outcome = tryCoercion({ bx, span, twoPhase: false, convertsNever: false }, found, expected);
  if (outcome.sort === 'coercion' || has(found, Has.Error)) return;
  const diagnostic = typeError(bx, { span, expected, found, mismatch: outcome });
  if (use) diagnostic.label(use, 'arguments to this function are incorrect');
  bx.report(diagnostic.note('associated function defined here', bx.cx.langItem('format_argument').nameSpan));
}
