import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import { shownPath } from '../harness/files.js';
import type { TestCase } from '../harness/format/test-file.js';
import { showControls } from '../harness/reporters/visible.js';
import { testName } from '../harness/result.js';
import { readLastFailures } from '../harness/suite/last-failures.js';
import { resolveOptions } from '../harness/suite/options.js';
import { planRun } from '../harness/suite/run-suite.js';
import { UsageError } from '../harness/usage-error.js';
import { EXIT_STATUS } from './exit-status.js';
import { exitStatusOf } from './harness/output.js';
import { runOnce } from './harness/run-once.js';
import { parseUiRequest, type UiRequest } from './harness/ui-request.js';
import { watch } from './harness/watch.js';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export async function run(args: string[]): Promise<number> {
  const request = parseUiRequest(args);
  if (!request) return EXIT_STATUS.fine;
  if (request.review && request.format !== 'human') throw new UsageError('--review needs --format human');

  // Compilers run in process groups of their own, which the terminal's Ctrl-C does not reach.
  const controller = new AbortController();
  let interrupted: number | null = null;
  for (const name of INTERRUPTS) {
    process.on(name, () => {
      if (interrupted !== null) process.exit(interrupted);
      interrupted = 128 + constants.signals[name];
      controller.abort();
    });
  }
  try {
    return await carryOut(request, controller.signal);
  } catch (thrown) {
    if (interrupted === null) throw thrown;
    return interrupted;
  }
}

async function carryOut(request: UiRequest, signal: AbortSignal): Promise<number> {
  const failures = request.failed ? readLastFailures() : null;
  const failedFiles = [...new Set(failures?.values())].filter((file) => existsSync(file));
  if (failures && failedFiles.length === 0) {
    process.stderr.write('No test failed last time, so there is nothing to run.\n');
    return EXIT_STATUS.fine;
  }
  const resolved = await resolveOptions(request.suite);
  // Failures are found again wherever they were, unless the command line narrows them.
  const looksEverywhere = failures && request.suite.paths?.length === 0 && request.baseline === undefined;
  const options = looksEverywhere ? { ...resolved, paths: failedFiles.map((file) => path.resolve(file)) } : resolved;
  const only = failures ? (test: TestCase): boolean => failures.has(testName(identify(test))) : undefined;

  if (request.list) {
    const tests = (await planRun(options, only)).cases.map(identify);
    const lines = tests.map((test) =>
      request.format === 'json' ? JSON.stringify(test) : showControls(testName(test)),
    );
    process.stdout.write(lines.map((line) => `${line}\n`).join(''));
    return EXIT_STATUS.fine;
  }
  if (request.watch) return watch(request, options, only, signal);
  return exitStatusOf(await runOnce(request, options, only, signal));
}

function identify({ path: file, revision }: TestCase): { path: string; revision: string | null } {
  return { path: shownPath(file), revision };
}
