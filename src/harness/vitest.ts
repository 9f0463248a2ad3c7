import { afterAll, beforeAll, describe, type ExpectStatic, test } from 'vitest';
import { shownPath } from './files.js';
import { colorsFor, formatFailures } from './reporters/text.js';
import { isFailing, testName } from './result.js';
import { bless } from './run/snapshots.js';
import { rerunFlagsOf, resolveOptions, type SuiteOptions } from './suite/options.js';
import { planRun } from './suite/run-suite.js';
import { openRunner, type Runner } from './suite/runner.js';

export type { SuiteOptions };

/** Declares a Vitest test for each revision of each UI test. Await it at the top of a test file; `vitest -u` blesses. */
export async function uiTests(given: SuiteOptions = {}): Promise<void> {
  const options = await resolveOptions(given);
  const { cases } = await planRun(options);
  // The harness keeps the time itself, since it must end the compiler too.
  describe('UI tests', { concurrent: options.jobs > 1, timeout: 0 }, () => {
    let runner: Runner | undefined;
    beforeAll(async () => {
      runner = await openRunner(options);
    }, 0);
    afterAll(() => runner?.close());

    for (const uiTest of cases) {
      test(testName({ path: shownPath(uiTest.path), revision: uiTest.revision }), async ({ expect, skip }) => {
        if (!runner) throw new Error('the driver did not open');
        const blesses = options.bless || updatesSnapshots(expect);
        const found = await runner.run(uiTest, blesses);
        const result = blesses ? bless(found) : found;
        if (result.ignoredBy !== null) skip(result.ignoredBy);
        if (!isFailing(result)) return;
        // A stack would point into the harness, and say nothing of the test.
        throw Object.assign(new Error(formatFailures(result, rerunFlagsOf(given), colorsFor(false))), { stack: '' });
      });
    }
  });
}

function updatesSnapshots(expect: ExpectStatic): boolean {
  return expect.getState().snapshotState.snapshotUpdateState === 'all';
}
