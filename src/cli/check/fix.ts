// `--fix`: tries suggestions on copies of the files, and keeps those that bring no new error.

import path from 'node:path';
import type { Checker } from '../../checker/checker.js';
import { isClosingLine } from '../../checker/closing-lines.js';
import type { CheckResult } from '../../checker/session/result.js';
import { applySuggestions } from '../../diagnostics/apply.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { NormalizedFile } from '../../source/normalized-file.js';
import type { Invocation } from '../checking.js';
import type { Plan } from './request.js';

export interface Draft {
  /** As diagnostics name the file. */
  readonly name: string;
  readonly original: string;
  readonly text: string;
  readonly fixCount: number;
}

/** By absolute path. */
export type Drafts = ReadonlyMap<string, Draft>;

/** The files as they would be saved, and what each build says of them. */
interface State {
  readonly drafts: Drafts;
  readonly results: readonly CheckResult[];
}

/** One suggestion, as a diagnostic that has no other. */
interface Fix {
  readonly file: NormalizedFile;
  readonly diagnostic: Diagnostic;
}

/** A fix can overlap another, or bring one to light. The limit ends two that undo each other. */
const MOST_ROUNDS = 10;

export function draftFixes(checker: Checker, { crates, bystanders }: Plan): Drafts {
  const builds = [...crates, ...bystanders];
  const stateOf = (drafts: Drafts): State => ({
    drafts,
    results: builds.map((build) => checker.check(build.input, withDrafts(build, drafts).loader)),
  });
  let state = stateOf(new Map());
  for (const index of crates.keys()) {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const next = keepSafeFixes(state, fixesIn(state.results[index]), stateOf);
      if (next === state) break;
      state = next;
    }
  }
  return new Map([...state.drafts].filter(([, { text, original }]) => text !== original));
}

/** The same build, reading the drafts in place of the files. */
export function withDrafts<Build extends Invocation>(build: Build, drafts: Drafts): Build {
  const readFile = (name: string) => drafts.get(path.resolve(name))?.text ?? build.loader.readFile(name);
  return { ...build, loader: { ...build.loader, readFile } };
}

function fixesIn(result: CheckResult): Fix[] {
  if (result.outcome === 'unsupported') return [];
  return result.diagnostics.flatMap((diagnostic) => {
    // Where there are several ways to mend the code, the choice is the author's.
    const suggestion = diagnostic.suggestions.find(
      ({ applicability, alternatives }) => applicability === 'machine-applicable' && alternatives.length === 1,
    );
    const file = suggestion?.alternatives[0].at(0)?.span.file;
    if (!suggestion || !(file instanceof NormalizedFile) || file.foreign) return [];
    return [{ file, diagnostic: { ...diagnostic, suggestions: [suggestion] } }];
  });
}

/** Tries all at once, and halves a batch that does harm until the fixes to blame are alone. */
function keepSafeFixes(start: State, fixes: readonly Fix[], stateOf: (drafts: Drafts) => State): State {
  let best = start;
  let kept: readonly Fix[] = [];
  const tryBatch = (batch: readonly Fix[]): void => {
    const together = kept.concat(batch);
    const trial = stateOf(applied(start.drafts, together));
    if (!trial.results.some((result, index) => isWorse(result, best.results[index]))) [best, kept] = [trial, together];
    else if (batch.length > 1) {
      tryBatch(batch.slice(0, batch.length >> 1));
      tryBatch(batch.slice(batch.length >> 1));
    }
  };
  if (fixes.length > 0) tryBatch(fixes);
  return best;
}

function applied(drafts: Drafts, fixes: readonly Fix[]): Drafts {
  const next = new Map(drafts);
  for (const file of new Set(fixes.map((fix) => fix.file))) {
    const own = fixes.filter((fix) => fix.file === file).map(({ diagnostic }) => diagnostic);
    const { text, applied } = applySuggestions(file, own);
    const key = path.resolve(file.name);
    const { original, fixCount } = drafts.get(key) ?? { original: file.savedText, fixCount: 0 };
    next.set(key, { name: file.name, original, text, fixCount: fixCount + applied.length });
  }
  return next;
}

function isWorse(after: CheckResult, before: CheckResult): boolean {
  if (before.outcome === 'unsupported') return false;
  if (after.outcome === 'unsupported') return true;
  const known = errorsIn(before.diagnostics);
  return [...errorsIn(after.diagnostics)].some(([error, count]) => count > (known.get(error) ?? 0));
}

/** Counted by what they say, since a fix moves the code after it. */
function errorsIn(diagnostics: readonly Diagnostic[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const diagnostic of diagnostics) {
    if (diagnostic.level !== 'error' || isClosingLine(diagnostic)) continue;
    const words = [diagnostic.code, diagnostic.message, ...diagnostic.labels.map(({ text }) => text)];
    const key = words.join('\n').replace(/:\d+:\d+(: \d+:\d+)?/g, '');
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
