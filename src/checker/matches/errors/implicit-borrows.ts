import { type DiagnosticBuilder, error, note, warning } from '../../../diagnostics/builder.js';
import { type Span, startOf, textOf } from '../../../source/span.js';
import { CERTAIN, VERBOSE } from '../../session/styles.js';
import { plural } from '../../session/wording.js';
import type { IdentPattern, ReferencePattern } from '../../syntax/ast/index.js';
import { spanUntil, withEnd } from '../../syntax/spans.js';
import type { ImplicitBorrows } from '../implicit-borrows.js';

type Explicit = IdentPattern | ReferencePattern;

const LABELS = {
  ref: 'explicit `ref` binding modifier not allowed when implicitly borrowing',
  mut: '`mut` binding modifier not allowed when implicitly borrowing',
  '&': 'reference pattern not allowed when implicitly borrowing',
};

function markerOf(pattern: Explicit): keyof typeof LABELS {
  return pattern.kind === 'ReferencePattern' ? '&' : pattern.byRef ? 'ref' : 'mut';
}

/** Up to the name or the inner pattern. */
function prefixOf(pattern: Explicit): Span {
  return spanUntil(pattern.span, pattern.kind === 'IdentPattern' ? pattern.ident.span : pattern.pattern.span);
}

export function explainImplicitBorrows(found: ImplicitBorrows, isError: boolean): DiagnosticBuilder {
  const message = `cannot ${forbiddenActs(found)} within an implicitly-borrowing pattern`;
  const diagnostic = isError ? error(message) : warning(`${message} in Rust 2024`);
  for (const { pattern } of found.conflicts) {
    const prefix = prefixOf(pattern);
    if (pattern.span.expansion) diagnostic.primary(pattern.span, 'occurs within macro expansion');
    else diagnostic.primary(withEnd(prefix, prefix.start + textOf(prefix).trimEnd().length), LABELS[markerOf(pattern)]);
  }
  if (isError)
    diagnostic.note('for more information, see <https://doc.rust-lang.org/reference/patterns.html#binding-modes>');
  for (const { pattern, mutable } of [...new Set(found.conflicts.map(({ borrowing }) => borrowing))].reverse()) {
    if (pattern.span.expansion) continue;
    diagnostic.child(
      note('matching on a reference type with a non-reference pattern implicitly borrows the contents').primary(
        pattern.span,
        `this non-reference pattern matches on a reference type \`&${mutable ? 'mut ' : ''}_\``,
      ),
    );
  }
  if (!suggestSayingLess(diagnostic, found)) suggestSayingAll(diagnostic, found);
  return diagnostic;
}

function forbiddenActs({ conflicts }: ImplicitBorrows): string {
  const markers = new Set(conflicts.map(({ pattern }) => markerOf(pattern)));
  const dereference = markers.has('&') ? 'explicitly dereference' : null;
  if (!markers.has('mut'))
    return markers.has('ref') ? `explicitly borrow${dereference ? ' or dereference' : ''}` : `${dereference}`;
  const binding = markers.has('ref') ? 'write explicit binding modifiers' : 'mutably bind by value';
  return dereference ? `${binding} or ${dereference}` : binding;
}

/** Applies if every conflict is a `ref` that only repeats the implicit borrow. */
function suggestSayingLess(diagnostic: DiagnosticBuilder, { conflicts }: ImplicitBorrows): boolean {
  const areRedundant = conflicts.every(
    ({ pattern, borrowing }) =>
      pattern.kind === 'IdentPattern' &&
      !pattern.span.expansion &&
      pattern.byRef !== null &&
      (pattern.byRef !== 'shared') === borrowing.mutable,
  );
  if (!areRedundant) return false;
  const edits = conflicts.map(({ pattern }) => ({ span: prefixOf(pattern), replacement: '' }));
  diagnostic.suggestEdits(edits, `remove the unnecessary binding modifier${plural(edits.length)}`, CERTAIN);
  return true;
}

function suggestSayingAll(diagnostic: DiagnosticBuilder, { derefs, bindings }: ImplicitBorrows): void {
  const edits = [
    ...derefs.map(({ pattern, mutable }) => ({
      span: startOf(pattern.span),
      replacement: mutable.map((isMutable) => (isMutable ? '&mut ' : '&')).join(''),
    })),
    ...bindings.map(({ pattern, borrowing }) => ({
      span: startOf(pattern.ident.span),
      replacement: borrowing.mutable ? 'ref mut ' : 'ref ',
    })),
  ];
  const references =
    derefs.flatMap(({ mutable }) => mutable).length === 1
      ? 'the reference with a reference pattern'
      : 'these references with reference patterns';
  const modes = bindings.length === 1 ? 'a variable binding mode' : 'variable binding modes';
  const purpose = bindings.length === 0 ? 'to avoid implicitly borrowing' : `and borrow explicitly using ${modes}`;
  const style = edits.some(({ span }) => span.expansion) ? VERBOSE : CERTAIN;
  diagnostic.suggestEdits(edits, `match on ${references} ${purpose}`, style);
}
