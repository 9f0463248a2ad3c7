import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import type { GenericArg } from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';

/** The error for a variable that had to be known at `span`. */
export function annotationsNeeded(_: Inference, unknown: GenericArg, span: Span): DiagnosticBuilder {
  return error('type annotations needed', 'E0282').primary(
    span,
    `cannot infer ${unknown.sort === 'const' ? 'the value' : 'type'}`,
  );
}
