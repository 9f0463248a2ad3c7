import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { MATCH_STEP_LIMIT } from '../../session/limits.js';
import type { Type, TypeContext } from '../../types/index.js';

export function explainInhabitedNever(cx: TypeContext, type: Type, span: Span): DiagnosticBuilder {
  return error('mismatched types')
    .primary(span, 'a never pattern must be used on an uninhabited type')
    .note(`the matched value is of type \`${cx.print(type)}\``);
}

export function explainTooComplex(span: Span): DiagnosticBuilder {
  return error('reached pattern complexity limit')
    .primary(span)
    .note(`the limit is ${MATCH_STEP_LIMIT} steps for one match`);
}
