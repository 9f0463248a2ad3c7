import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';

/** Thrown for a syntax error that the code which found it cannot get past. It is not yet reported. */
export class ParseFailure {
  readonly diagnostic: DiagnosticBuilder;

  constructor(diagnostic: DiagnosticBuilder) {
    this.diagnostic = diagnostic;
  }
}

export function fail(diagnostic: DiagnosticBuilder): never {
  throw new ParseFailure(diagnostic);
}

export function errorAt(span: Span, message: string, code?: string): DiagnosticBuilder {
  return error(message, code).primary(span);
}

export function attempt<Result>(parse: () => Result): Result | ParseFailure {
  try {
    return parse();
  } catch (thrown) {
    if (thrown instanceof ParseFailure) return thrown;
    throw thrown;
  }
}
