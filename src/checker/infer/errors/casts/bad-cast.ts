// What the explanations of a cast share.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { insertBefore, replace } from '../../../../diagnostics/edits.js';
import { type Span, withRange } from '../../../../source/span.js';
import { quoted } from '../../../session/wording.js';
import { findAncestorInside } from '../../../syntax/spans.js';
import type { Cast } from '../../casts/casts.js';
import type { BodyContext } from '../../context.js';

export interface BadCast extends Cast {
  readonly bx: BodyContext;
  /** The two types, printed and quoted. */
  readonly source: string;
  readonly target: string;
  /** The operand, or the call of the macro that wrote it. */
  readonly operandSpan: Span;
  /** ` as T` */
  readonly tailSpan: Span;
}

export function badCast(bx: BodyContext, { expr, from, to }: Cast): BadCast {
  const operandSpan = findAncestorInside(expr.operand.span, expr.span) ?? expr.operand.span;
  const typeSpan = findAncestorInside(expr.type.span, expr.span) ?? expr.span;
  return {
    bx,
    expr,
    from: bx.inference.resolve(from),
    to: bx.inference.resolve(to),
    source: quoted(bx.print(from)),
    target: quoted(bx.print(to)),
    operandSpan,
    tailSpan: withRange(expr.span, operandSpan.end, typeSpan.end),
  };
}

export function castError({ expr }: BadCast, message: string, code: string | null): DiagnosticBuilder {
  return error(message, code).primary(expr.span);
}

export function invalidCast(cast: BadCast): DiagnosticBuilder {
  return castError(cast, `casting ${cast.source} as ${cast.target} is invalid`, 'E0606');
}

/** Puts other code around the operand, in place of the cast. */
export function wrapOperand({ operandSpan, tailSpan }: BadCast, before: string, after: string): Edit[] {
  return [insertBefore(operandSpan, before), replace(tailSpan, after)];
}
