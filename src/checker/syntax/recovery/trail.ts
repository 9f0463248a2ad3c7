import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../source/span.js';
import type { Expr, Generics } from '../ast/index.js';
import type { Token } from '../tokens/token.js';

/** What the parser remembers of the code behind it, so that a later error can point at its cause. */
export interface Trail {
  /** The last token that was called unexpected. */
  blamed: { readonly token: Token; readonly diagnostic: Diagnostic } | null;
  /** A block that ended a statement, though an operator follows it. */
  blockBeforeOperator: { readonly block: Span; readonly operator: Span } | null;
  /** A closure whose body was ended by a `;` inside an argument list. */
  cutClosure: CutClosure | null;
  /** They get their suggestions when the statement around them is complete. */
  exprsInPatterns: ExprInPattern[];
  /** Those of the `impl` whose header is being read. */
  implGenerics: Generics | null;
  /** The number of `let` expressions so far. A condition that adds none needs no check. */
  lets: number;
}

export interface CutClosure {
  readonly span: Span;
  readonly params: Span;
  readonly body: Span;
}

export interface ExprInPattern {
  readonly expr: Expr;
  readonly isBound: boolean;
  readonly diagnostic: DiagnosticBuilder;
}
