// From edition 2024, a pattern that borrows implicitly may not also say `ref`, `mut` or `&`.

import type { BodyResults } from '../infer/results.js';
import { barePattern, subpatternsOf } from '../infer/syntax.js';
import type { IdentPattern, Node, Pattern, ReferencePattern } from '../syntax/ast/index.js';
import { editionOf } from '../syntax/spans.js';
import type { MatchContext } from './context.js';
import { explainImplicitBorrows } from './errors/implicit-borrows.js';

/** A pattern that looks through a reference, and so makes the names in it borrow. */
export interface Borrowing {
  readonly pattern: Pattern;
  readonly mutable: boolean;
}

interface Within<P> {
  readonly pattern: P;
  readonly borrowing: Borrowing;
}

/** What a whole pattern leaves unsaid, and what it says in spite of that. */
export interface ImplicitBorrows {
  readonly conflicts: Within<IdentPattern | ReferencePattern>[];
  readonly bindings: Within<IdentPattern>[];
  /** With whether each reference that it looks through is mutable. */
  readonly derefs: { readonly pattern: Pattern; readonly mutable: readonly boolean[] }[];
}

export function checkImplicitBorrows(mx: MatchContext, node: Node, pattern: Pattern): void {
  if (!mx.results.mixedPatterns.has(pattern.id)) return;
  const found: ImplicitBorrows = { conflicts: [], bindings: [], derefs: [] };
  collect(mx.results, pattern, null, found);
  if (found.conflicts.length === 0) return;
  const { edition } = mx.cx.session.options;
  const isError = found.conflicts.some((conflict) => editionOf(conflict.pattern.span, edition) >= 2024);
  const diagnostic = explainImplicitBorrows(found, isError);
  // The pattern still means what it did before, so the body's other checks go on.
  if (isError) mx.cx.report(diagnostic);
  else mx.lint('rust_2024_incompatible_pat', node, diagnostic);
}

function collect(results: BodyResults, written: Pattern, outer: Borrowing | null, found: ImplicitBorrows): void {
  const pattern = barePattern(written);
  const mutable = results.peeledReferencesOf(pattern).map((type) => type.kind === 'ref' && type.mutable);
  let borrowing = outer;
  if (mutable.length > 0) {
    found.derefs.push({ pattern, mutable });
    if (!outer || (outer.mutable && mutable.includes(false)))
      borrowing = { pattern, mutable: !mutable.includes(false) };
  }
  if (borrowing && pattern.kind === 'ReferencePattern') {
    found.conflicts.push({ pattern, borrowing });
    borrowing = null;
  } else if (borrowing && pattern.kind === 'IdentPattern' && results.bindingModeOf(pattern))
    (pattern.byRef || pattern.mutable ? found.conflicts : found.bindings).push({ pattern, borrowing });
  for (const part of subpatternsOf(pattern)) collect(results, part, borrowing, found);
}
