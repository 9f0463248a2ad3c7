import { mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { isInside, readIfPresent, reasonOf, relativePath, shownPath, writeAtomically } from '../files.js';
import { type BaselineResult, isPassing, type TestResult, testName } from '../result.js';
import { UsageError } from '../usage-error.js';
import type { Options } from './options.js';

const HEADER = '# spanwise baseline 1';

/** The tests of a suite that are known to pass, by their names within its folder. */
export interface Baseline {
  readonly file: string;
  readonly folder: string;
  readonly names: ReadonlySet<string>;
}

export function readBaseline(file: string, options: Options): Baseline {
  const folder = suiteFolder(options);
  let text: string | null;
  try {
    text = readIfPresent(file);
  } catch (thrown) {
    throw new UsageError(`cannot read the baseline ${shownPath(file)}: ${reasonOf(thrown)}`);
  }
  if (text === null && !options.bless) {
    throw new UsageError(`the baseline ${shownPath(file)} does not exist; --bless creates it`);
  }
  const [header = HEADER, ...names] = (text ?? '')
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (header !== HEADER) {
    const problem = /^# spanwise baseline \d+$/.test(header)
      ? 'needs a newer spanwise'
      : `is no baseline: it does not start with \`${HEADER}\``;
    throw new UsageError(`${shownPath(file)} ${problem}`);
  }
  return { file, folder, names: new Set(names) };
}

/** Names are relative to the suite, so that a baseline holds wherever the suite is checked out. */
function suiteFolder({ root, paths }: Options): string {
  if (paths.every((given) => isInside(root, given))) return root;
  if (paths.length === 1 && statSync(paths[0], { throwIfNoEntry: false })?.isDirectory()) return paths[0];
  throw new UsageError("--baseline needs the suite's one folder; to run a part of it, add filters or --shard");
}

/**
 * `skipped` are the files that exist but did not run; they keep their place in the baseline,
 * as do those outside the given paths.
 */
export function compareWithBaseline(
  baseline: Baseline,
  results: readonly TestResult[],
  skipped: readonly string[],
  options: Options,
): BaselineResult {
  const { file, folder, names } = baseline;
  const nameOf = (result: TestResult): string => nameWithin(folder, result);
  const ran = new Set(results.map(nameOf));
  const skippedFiles = new Set(skipped);
  const isUntried = (name: string): boolean => {
    const files = [name, name.replace(/#[^#/.]*$/, '')].map((candidate) => path.resolve(folder, candidate));
    const isInScope = files.some((test) => options.paths.some((given) => isInside(given, test)));
    return !isInScope || files.some((test) => skippedFiles.has(test));
  };
  const absent = [...names].filter((name) => !ran.has(name));
  const passing = results.filter(isPassing);
  if (options.bless) writeBaseline(file, [...absent.filter(isUntried), ...passing.map(nameOf)]);
  return {
    path: shownPath(file),
    regressed: results.filter((result) => isRegression(baseline, result)).map(testName),
    missing: absent.filter((name) => !isUntried(name)),
    newlyPassing: passing.filter((result) => !names.has(nameOf(result))).map(testName),
    updated: options.bless,
  };
}

export function isRegression({ folder, names }: Baseline, result: TestResult): boolean {
  return !isPassing(result) && names.has(nameWithin(folder, result));
}

function nameWithin(folder: string, { path: test, revision }: TestResult): string {
  return testName({ path: relativePath(folder, test), revision });
}

function writeBaseline(file: string, names: string[]): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeAtomically(file, `${[HEADER, ...names.sort()].join('\n')}\n`);
  } catch (thrown) {
    throw new UsageError(`cannot write the baseline ${shownPath(file)}: ${reasonOf(thrown)}`);
  }
}
