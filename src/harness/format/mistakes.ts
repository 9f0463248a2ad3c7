import { diffChars } from 'diff';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { render } from '../../render/render.js';
import type { Mistake } from '../result.js';

/** Thrown by whatever parses the text of a directive or an annotation. The caller knows where it stands. */
export class BadValue extends Error {}

export function toMistake(diagnostic: Diagnostic): Mistake {
  const [{ file, start }] = diagnostic.primarySpans;
  return { message: diagnostic.message, line: file.lineAt(start), rendered: render(diagnostic) };
}

/** The candidate that `word` is most likely a slip for, if any is close. */
export function closest(word: string, candidates: Iterable<string>): string | null {
  let best: string | null = null;
  let limit = Math.max(2, Math.floor(word.length / 2));
  for (const candidate of candidates) {
    const changes = diffChars(word.toLowerCase(), candidate.toLowerCase(), { maxEditLength: limit });
    if (!changes) continue;
    best = candidate;
    limit = changes.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0) - 1;
    if (limit < 0) break;
  }
  return best;
}
