import type { Edit, Label, Suggestion } from '../../diagnostics/diagnostic.js';
import { textOf } from '../../source/span.js';

/** A message of this many words is too long for a label. */
const INLINE_WORD_LIMIT = 10;
/** Letters whose capital looks like their small form. */
const SAME_SHAPE_LETTERS = 'cfikosuvwxyz';
const DIGIT_LOOKALIKES = ['0O', '1l', '5S', '8B', '9g'];

/** The label that stands for a diagnostic's suggestions, when there is just one and it is short. */
export function inlineLabel(suggestions: readonly Suggestion[]): Label | null {
  if (suggestions.length !== 1) return null;
  const [{ message, alternatives, style }] = suggestions;
  if (style !== 'inline' && style !== 'inline-message') return null;
  if (alternatives.length !== 1 || alternatives[0].length !== 1) return null;
  const [[{ span, replacement }]] = alternatives;
  if (message.trim().split(/\s+/).length >= INLINE_WORD_LIMIT || replacement.includes('\n')) return null;
  const code = replacement.trim();
  if (code === '' || style === 'inline-message') return { span, text: `help: ${message}` };
  return { span, text: `help: ${message}${describeLookalikes([{ span, replacement: code }])}: \`${code}\`` };
}

/** Warns of a change that is easy to overlook, such as `O` for `0`. */
export function describeLookalikes(edits: readonly Edit[]): string {
  const kinds = new Set(edits.flatMap(({ span, replacement }) => lookalikes(textOf(span), replacement)));
  const found = ['capitalization', 'digit/letter confusion'].filter((kind) => kinds.has(kind));
  return found.length > 0 ? ` (notice the ${found.join(' and ')})` : '';
}

function lookalikes(before: string, after: string): string[] {
  if (before.length !== after.length) return [];
  const kinds: string[] = [];
  for (let index = 0; index < before.length; index++) {
    const [a, b] = [before[index], after[index]];
    if (a === b) continue;
    if (a.toLowerCase() === b.toLowerCase() && SAME_SHAPE_LETTERS.includes(a.toLowerCase()))
      kinds.push('capitalization');
    else if (DIGIT_LOOKALIKES.includes(a + b) || DIGIT_LOOKALIKES.includes(b + a)) kinds.push('digit/letter confusion');
    else return [];
  }
  return kinds;
}
