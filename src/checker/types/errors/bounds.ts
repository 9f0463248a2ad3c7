import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';

export function explainRelaxedBound(span: Span): DiagnosticBuilder {
  return error('bound modifier `?` can only be applied to `Sized`').primary(span);
}

export function explainConstantForType(span: Span, item: Def): DiagnosticBuilder {
  return error('expected type, found constant')
    .primary(span, 'unexpected constant')
    .note('the associated type is defined here', headSpanOf(item));
}
