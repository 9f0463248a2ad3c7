// The entry of the engine: all the code that calls the checker under Node, built as one script that starts fast.

import { isStackOverflow } from '../../checker/session/stack.js';
import { run as check } from '../check.js';
import { delayOptimizer } from '../optimizer.js';
import { run } from '../run.js';
import { readSoFar } from '../streams.js';
import { reportThrown } from '../thrown.js';
import { onLargeStack } from './large-stack.js';

export { serveChecks } from '../../harness/drivers/builtin/serve.js';
export { adoptStreams } from '../streams.js';

export type Engine = typeof import('./index.js');

/** Few crates need more stack than the main thread has, and starting another thread is slow. */
export async function checkHereIfShallow(args: string[]): Promise<number> {
  delayOptimizer();
  try {
    return await check(args);
  } catch (thrown) {
    return isStackOverflow(thrown) ? onLargeStack('check', args, readSoFar()) : reportThrown(thrown);
  }
}

export function carryOut(command: 'check' | 'run', args: string[]): Promise<number> {
  return { check, run }[command](args).catch(reportThrown);
}
