import type { Diagnostic, Message } from '../diagnostics/diagnostic.js';
import type { Span } from '../source/span.js';

/** Keeps the first of each set of identical diagnostics. The same text in two macro calls is not identical. */
export function deduplicate(diagnostics: readonly Diagnostic[]): Diagnostic[] {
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
  return diagnostics.filter((diagnostic) => {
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
    return !seen.has(key) && seen.add(key);
  });
}
