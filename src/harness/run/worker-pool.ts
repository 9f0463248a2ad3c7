import { parentPort, Worker } from 'node:worker_threads';
import { WORKER_HEAP_MB, WORKER_NURSERY_MB, WORKER_STACK_MB } from '../limits.js';
import { crashOf, type Failure, TestStopped } from '../result.js';
import { unlessAborted } from './deadline.js';

type Reply<Answer> = { readonly answer: Answer } | { readonly failure: Failure };

/** Threads that live for the whole run, and so stay warm. There are as many as there are tasks at once. */
export class WorkerPool<Task, Answer> {
  readonly #script: URL;
  readonly #data: unknown;
  readonly #idle = new Set<Worker>();

  constructor(script: URL, data: unknown = null) {
    this.#script = script;
    this.#data = data;
  }

  async run(task: Task, signal: AbortSignal): Promise<Answer> {
    signal.throwIfAborted();
    const [worker = this.#start()] = this.#idle;
    this.#idle.delete(worker);
    const reply = await unlessAborted(ask<Answer>(worker, task), signal).catch(async (reason) => {
      await worker.terminate();
      throw reason;
    });
    // A crash may have left the worker's caches half made, and the next test must not pay for that.
    if ('failure' in reply && reply.failure.kind === 'crashed') await worker.terminate();
    else this.#idle.add(worker);
    if ('failure' in reply) throw new TestStopped(reply.failure);
    return reply.answer;
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.#idle, (worker) => worker.terminate()));
  }

  #start(): Worker {
    const resourceLimits = {
      stackSizeMb: WORKER_STACK_MB,
      maxOldGenerationSizeMb: WORKER_HEAP_MB,
      maxYoungGenerationSizeMb: WORKER_NURSERY_MB,
    };
    const worker = new Worker(this.#script, { workerData: this.#data, resourceLimits, stdout: true });
    // Stdout carries the report, which a stray `console.log` must not spoil.
    worker.stdout.on('data', (chunk) => process.stderr.write(chunk));
    const forget = (): boolean => this.#idle.delete(worker);
    return worker.on('error', forget).on('exit', forget);
  }
}

function ask<Answer>(worker: Worker, task: unknown): Promise<Reply<Answer>> {
  return new Promise((resolve) => {
    const finish = (reply: Reply<Answer>): void => {
      worker.off('message', finish).off('error', fail).off('exit', exit);
      resolve(reply);
    };
    const fail = (thrown: unknown): void => finish({ failure: crashOf(thrown) });
    const exit = (status: number): void => fail(`the worker exited with status ${status}`);
    worker.on('message', finish).on('error', fail).on('exit', exit).postMessage(task);
  });
}

/** The worker's side: answers each task that the pool sends. */
export function serve<Task, Answer>(work: (task: Task) => Answer | Promise<Answer>): void {
  parentPort?.on('message', async (task: Task) => {
    try {
      parentPort?.postMessage({ answer: await work(task) });
    } catch (thrown) {
      parentPort?.postMessage({ failure: thrown instanceof TestStopped ? thrown.failure : crashOf(thrown) });
    }
  });
}
