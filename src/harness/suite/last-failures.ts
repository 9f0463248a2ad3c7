import { createHash } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { isSystemError, readIfPresent, writeAtomically } from '../files.js';
import { failuresOf } from '../reporters/summary.js';
import { type SuiteResult, testName } from '../result.js';

/** In the user's cache, since a run writes nothing into the project. There is one for each working folder. */
function recordFile(): string {
  const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(homedir(), '.cache');
  return path.join(
    cache,
    'spanwise',
    `failed-${createHash('sha256').update(process.cwd()).digest('hex').slice(0, 16)}`,
  );
}

/** The tests that failed when they last ran from this folder: each one's name, and its file. */
export function readLastFailures(): Map<string, string> {
  try {
    return new Map(JSON.parse(readIfPresent(recordFile()) ?? '[]'));
  } catch {
    return new Map();
  }
}

/** A test that did not run this time keeps its record. */
export function recordFailures(suite: SuiteResult): void {
  const ran = new Set(suite.tests.map(testName));
  const kept = [...readLastFailures()].filter(([name]) => !ran.has(name));
  const failures = [...kept, ...failuresOf(suite).map((test) => [testName(test), test.path])];
  try {
    if (failures.length === 0) {
      rmSync(recordFile(), { force: true });
      return;
    }
    mkdirSync(path.dirname(recordFile()), { recursive: true });
    writeAtomically(recordFile(), JSON.stringify(failures));
  } catch (thrown) {
    // A home folder that cannot be written to, as in many containers, must not fail the run.
    if (!isSystemError(thrown)) throw thrown;
  }
}
