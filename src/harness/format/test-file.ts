import { SourceFile } from '../../source/source-file.js';
import { readText, reasonOf, shownPath } from '../files.js';
import type { Failure, Mistake } from '../result.js';
import { type Annotation, readAnnotations } from './annotations.js';
import type { Dialect } from './dialect.js';
import { findDirectives, findLookalikes, findUnknownRevisions, readSettings } from './directives.js';
import { toMistake } from './mistakes.js';
import { readRevisions } from './revisions.js';
import { defaultSettings, type Settings } from './settings.js';

/** A file to compile, with what its directives say. */
export interface Unit {
  /** Absolute. */
  readonly path: string;
  readonly source: string;
  readonly settings: Settings;
  readonly revision: string | null;
  readonly revisions: readonly string[];
}

/** One revision of one test. */
export interface TestCase extends Unit {
  readonly annotations: readonly Annotation[];
  /** What keeps the test from being run at all. */
  readonly faults: readonly Failure[];
  readonly warnings: readonly Mistake[];
}

export function readTestCases(file: string, dialect: Dialect): TestCase[] {
  let source: string;
  try {
    source = readText(file);
  } catch (thrown) {
    const faults: Failure[] = [{ kind: 'file', message: `cannot read ${shownPath(file)}: ${reasonOf(thrown)}` }];
    const settings = defaultSettings(dialect);
    return [{ path: file, source: '', settings, revision: null, revisions: [], annotations: [], faults, warnings: [] }];
  }
  return parseTestCases(file, source, dialect);
}

export function parseTestCases(file: string, source: string, dialect: Dialect): TestCase[] {
  const text = new SourceFile(shownPath(file), source);
  const directives = findDirectives(text, dialect);
  const { declared, known, errors } = readRevisions(directives);
  const common = [...errors, ...findUnknownRevisions(directives, known)];
  const warnings = findLookalikes(text, dialect).map(toMistake);
  return (declared.length > 0 ? declared : [null]).map((revision) => {
    const { settings, errors: badDirectives } = readSettings(directives, dialect, revision);
    const { annotations, errors: badAnnotations } = readAnnotations(text, dialect, revision, known);
    const faults = [...common, ...badDirectives, ...badAnnotations].map(
      (diagnostic): Failure => ({ kind: 'malformed', ...toMistake(diagnostic) }),
    );
    return { path: file, source, settings, revision, revisions: declared, annotations, faults, warnings };
  });
}
