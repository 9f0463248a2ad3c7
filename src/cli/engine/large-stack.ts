import { WORKER_NURSERY_MB, WORKER_STACK_MB } from '../../harness/limits.js';
import type { StreamState } from '../streams.js';

export interface Errand extends StreamState {
  readonly command: 'check' | 'run';
  readonly args: string[];
}

/** Carries out a command in a thread whose stack has room for all that the checker's limits allow. */
export function onLargeStack(command: Errand['command'], args: string[], stdin: Uint8Array | null): Promise<number> {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const { isTTY, columns } = process.stderr;
  const workerData: Errand = { command, args, stdin, terminal: { isTTY, columns } };
  const resourceLimits = { stackSizeMb: WORKER_STACK_MB, maxYoungGenerationSizeMb: WORKER_NURSERY_MB };
  const options = { workerData, resourceLimits, argv: process.argv.slice(2) };
  const worker = new Worker(new URL('./command-worker.js', import.meta.url), options);
  return new Promise((resolve, reject) => worker.on('exit', resolve).on('error', reject));
}
