// Checks several crates, and gives one verdict.

import type { Checker } from '../../checker/checker.js';
import { closingLines, isClosingLine } from '../../checker/closing-lines.js';
import type { CheckResult, Verdict } from '../../checker/session/result.js';
import { render } from '../../render/render.js';
import type { PlannedCrate } from './request.js';

/** The verdict on the crates that could be checked, then what stopped the next one, if anything did. */
export function checkCrates(checker: Checker, crates: readonly PlannedCrate[]): CheckResult[] {
  const verdicts: Verdict[] = [];
  for (const { input, loader, output, isLibrary } of crates) {
    const result = checker.check(input, loader, output.listings);
    if (result.outcome === 'unsupported') return [merge(verdicts), result];
    verdicts.push(result);
    if (isLibrary && result.outcome === 'rejected') break;
  }
  return [merge(verdicts)];
}

/** A file that several crates share has its faults shown once. */
function merge(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.length === 1) return verdicts[0];
  const all = verdicts.flatMap(({ diagnostics }) => diagnostics).filter((each) => !isClosingLine(each));
  // Only the first of a lint's warnings has the note on its level, so the notes cannot be compared.
  const keys = all.map((each) => render({ ...each, children: [] }));
  const firsts = new Map(keys.map((key, index) => [key, index] as const).reverse());
  const distinct = all.filter((_, index) => firsts.get(keys[index]) === index);
  return {
    outcome: verdicts.some(({ outcome }) => outcome === 'rejected') ? 'rejected' : 'accepted',
    diagnostics: distinct.concat(closingLines(distinct)),
    futureBreakage: verdicts.flatMap(({ futureBreakage }) => futureBreakage),
    listing: verdicts.flatMap(({ listing }) => listing ?? []).join('\n'),
  };
}
