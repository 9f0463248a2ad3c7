import { setMaxListeners } from 'node:events';
import { openDriver } from '../drivers/open-driver.js';
import type { TestCase } from '../format/test-file.js';
import type { TestResult } from '../result.js';
import { runTest } from '../run/run-test.js';
import { Scratch } from '../run/scratch.js';
import type { Options } from './options.js';

/** A driver that is open, with its workers and scratch folder. */
export interface Runner {
  /** `mayWrite` says that the test tree may be written to, as the differences are to be blessed. */
  run(test: TestCase, mayWrite: boolean): Promise<TestResult>;
  /** Ends whatever still runs, and removes all scratch files. */
  close(): Promise<void>;
}

export async function openRunner(options: Options, interrupt?: AbortSignal): Promise<Runner> {
  interrupt?.throwIfAborted();
  const scratch = Scratch.forRun();
  const controller = new AbortController();
  const { signal } = controller;
  setMaxListeners(0, signal);
  const forward = (): void => controller.abort(interrupt?.reason);
  // Aborting ends the child processes at once, so it also serves when the process is about to exit.
  const release = (): void => {
    controller.abort();
    scratch.remove();
    interrupt?.removeEventListener('abort', forward);
    process.off('exit', release);
  };
  interrupt?.addEventListener('abort', forward);
  process.on('exit', release);

  const driver = await openDriver(options, { ...options, scratch, signal }).catch((thrown) => {
    release();
    throw thrown;
  });
  const running = new Set<Promise<TestResult>>();
  return {
    run(test, mayWrite) {
      const result = runTest({ ...options, driver, mayWrite, scratch, signal }, test);
      running.add(result);
      return result.finally(() => running.delete(result));
    },
    async close() {
      controller.abort();
      await Promise.allSettled(running);
      await driver.close?.();
      await scratch.settle();
      release();
    },
  };
}
