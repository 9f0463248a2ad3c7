// The standard streams, read and written without the event loop: neither a check nor a program ever yields to it.

import { readSync, writeSync } from 'node:fs';
import { EXIT_STATUS } from './exit-status.js';

export interface StreamState {
  /** All of stdin, if it has been read. */
  readonly stdin: Uint8Array | null;
  readonly terminal: Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>;
}

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };
const READ_SIZE = 1 << 16;

let stdin: Uint8Array | null = null;

/** In a worker thread, carries on with the streams where the main thread left off. */
export function adoptStreams(state: StreamState): void {
  stdin = state.stdin;
  Object.assign(process.stderr, state.terminal);
  for (const name of ['stdout', 'stderr'] as const) {
    Object.assign(process[name], { write: (text: string) => writeAll(name, Buffer.from(text)) });
  }
}

export function readSoFar(): Uint8Array | null {
  return stdin;
}

export function readAllStdin(): Uint8Array {
  if (stdin) return stdin;
  const chunks = [];
  for (let chunk = readSome(); chunk.length > 0; chunk = readSome()) chunks.push(chunk);
  stdin = Buffer.concat(chunks);
  return stdin;
}

export function readSome(): Uint8Array {
  const buffer = new Uint8Array(READ_SIZE);
  const length = whenReady(() => readSync(DESCRIPTORS.stdin, buffer));
  return buffer.subarray(0, length);
}

export function writeAll(stream: 'stdout' | 'stderr', bytes: Uint8Array): void {
  const descriptor = DESCRIPTORS[stream];
  for (let written = 0; written < bytes.length; ) written += whenReady(() => writeSync(descriptor, bytes, written));
}

function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (fault) {
      const { code } = fault as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      // Whoever read the output has had enough of it.
      if (code === 'EPIPE') process.exit(EXIT_STATUS.fine);
      if (code !== 'EAGAIN') throw fault;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
