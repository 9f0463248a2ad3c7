import { note } from '../diagnostics/builder.js';
import type { Diagnostic, Message } from '../diagnostics/diagnostic.js';
import type { Span } from '../source/span.js';

/** Keeps the first of each set of identical diagnostics. */
export function removeDuplicates(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const repeated = findRepeats(diagnostics);
  return diagnostics.filter((_, index) => !repeated[index]);
}

export function markDuplicates(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const repeated = findRepeats(diagnostics);
  const mark = note('duplicate diagnostic emitted due to `-Z deduplicate-diagnostics=no`');
  return diagnostics.map((diagnostic, index) =>
    repeated[index] ? { ...diagnostic, children: [...diagnostic.children, mark] } : diagnostic,
  );
}

/** For each diagnostic, whether an identical one comes before it. The same text in two macro calls is not identical. */
function findRepeats(diagnostics: readonly Diagnostic[]): boolean[] {
  const identities = new Map<object | null, number>();
  const identify = (object: object | null): number => {
    const identity = identities.get(object) ?? identities.size;
    identities.set(object, identity);
    return identity;
  };
  const spanKey = (span: Span) => [identify(span.file), span.start, span.end, identify(span.expansion)];
  const messageKey = ({ level, message, primarySpans, labels }: Message) => [
    level,
    message,
    primarySpans.map(spanKey),
    labels.map((label) => [spanKey(label.span), label.text]),
  ];

  const seen = new Set<string>();
  return diagnostics.map((diagnostic) => {
    const key = JSON.stringify([
      diagnostic.code,
      messageKey(diagnostic),
      // Only the first report of a lint says where its level comes from, so its children tell nothing apart.
      diagnostic.lint ?? diagnostic.children.map(messageKey),
      diagnostic.suggestions.map(({ message, alternatives }) => [
        message,
        alternatives.flat().map((edit) => [spanKey(edit.span), edit.replacement]),
      ]),
    ]);
    const repeated = seen.has(key);
    seen.add(key);
    return repeated;
  });
}
