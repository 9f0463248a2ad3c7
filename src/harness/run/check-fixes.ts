import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { draftPath, shownPath } from '../files.js';
import { TestStopped } from '../result.js';
import type { Attempt } from './attempt.js';
import { compareSnapshot, snapshotPath } from './snapshots.js';

/** Compares each fixed source with its snapshot, and sees that it compiles. */
export async function checkFixes(attempt: Attempt, fixes: readonly string[]): Promise<void> {
  const { test, run, failures } = attempt;
  const plain = snapshotPath(test, 'fixed');
  const numbered = (index: number): string => snapshotPath(test, `${index + 1}.fixed`);
  const wanted = new Map(fixes.map((fixed, index) => [fixes.length === 1 ? plain : numbered(index), fixed]));
  // Files of alternatives that are gone must go too.
  if (!wanted.has(plain)) wanted.set(plain, '');
  for (let index = 0; index < fixes.length || existsSync(numbered(index)); index++) {
    if (!wanted.has(numbered(index))) wanted.set(numbered(index), '');
  }
  for (const [file, fixed] of wanted) {
    const difference = compareSnapshot(file, fixed);
    if (difference) failures.push(difference);
    if (fixed === '') continue;
    if (!difference) await compileFix(attempt, file, file, fixed);
    else if (run.mayWrite) await compileDraft(attempt, file, fixed);
  }
}

/** The draft lies beside the test, where its modules are found, and the snapshot stays as it is until all is known. */
async function compileDraft(attempt: Attempt, file: string, fixed: string): Promise<void> {
  const draft = draftPath(file);
  try {
    writeFileSync(draft, fixed, { flag: 'wx' });
    await compileFix(attempt, file, draft, fixed);
  } finally {
    rmSync(draft, { force: true });
  }
}

async function compileFix(attempt: Attempt, snapshot: string, file: string, source: string): Promise<void> {
  const { run, test, job, failures } = attempt;
  const settings = { ...test.settings, appliesFixes: false };
  const fixJob = { ...job, path: file, source, settings, goal: 'check', fixOf: test.path } as const;
  const { status, stderr, remarks } = await run.driver.compile(fixJob);
  const output = attempt.normalize(stderr.replaceAll(file, snapshot));
  if (status !== 0 && status !== 1) {
    throw new TestStopped({
      kind: 'crashed',
      message: `the compiler crashed on ${shownPath(snapshot)}`,
      stack: output,
    });
  }
  const mustBeQuiet = run.driver.dialect.name === 'compiletest' && !settings.onlyMachineApplicable;
  if (status !== 0 || (mustBeQuiet && remarks.some(({ kind }) => kind === 'warning'))) {
    failures.push({ kind: 'broken-fix', path: shownPath(snapshot), output });
  }
}
