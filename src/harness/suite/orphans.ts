import path from 'node:path';
import { DRAFT_EXTENSION, withoutExtension } from '../files.js';
import type { TestCase } from '../format/test-file.js';
import { type Discovery, isSnapshot } from './discover.js';

/** What may stand between the revision and the extension of a snapshot. */
const QUALIFIER = /^(run|\d+bit|\d+)?$/;

/** The snapshots that no test or revision accounts for, and drafts that a killed run left. */
export function findOrphans({ tests, files }: Discovery, casesOf: (file: string) => readonly TestCase[]): string[] {
  const testsByStem = new Map<string, string[]>();
  for (const test of tests) {
    const stem = withoutExtension(test);
    testsByStem.set(stem, [...(testsByStem.get(stem) ?? []), test]);
  }
  // A file that this config leaves out may be the test of another, and still owns its snapshots.
  const leftOut = new Set(files.filter((file) => !isSnapshot(file)).map(withoutExtension));

  const isOwned = (snapshot: string): boolean => {
    const name = withoutExtension(snapshot);
    for (let stem = name; ; stem = withoutExtension(stem)) {
      const owners = testsByStem.get(stem);
      const middle = name.slice(stem.length + 1);
      if (owners?.flatMap(casesOf).some((test) => owns(test, middle)) ?? leftOut.has(stem)) return true;
      if (path.extname(stem) === '') return false;
    }
  };
  return files.filter((file) => file.endsWith(DRAFT_EXTENSION) || (isSnapshot(file) && !isOwned(file))).sort();
}

function owns({ revision, faults, warnings }: TestCase, middle: string): boolean {
  // With a slip in its directives, the test's true revisions are not known.
  if (faults.length > 0 || warnings.length > 0) return true;
  if (revision === null) return QUALIFIER.test(middle);
  const [first, ...rest] = middle.split('.');
  return first === revision && QUALIFIER.test(rest.join('.'));
}
