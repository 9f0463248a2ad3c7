import { readSync, writeSync } from 'node:fs';
import { Checker } from '../checker/checker.js';
import { readInvocation, reportResult } from './checking.js';
import { EXIT_STATUS } from './exit-status.js';

const HELP = `Usage: spanwise run FILE [FLAGS] [-- ARGUMENTS]

Checks a Rust program, and runs it. It takes the flags of \`spanwise check\`. The program can use its arguments and the
standard streams, but no file, network or process.

Examples:
  spanwise run hello.rs --edition 2024
  spanwise run sum.rs -- 1 2 3

The exit status is the program's: 101 after a panic. If it does not run to its end, the status is 1 if it is rejected,
2 for wrong usage, and 3 if it needs something that is unsupported.
`;

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };
const READ_SIZE = 1 << 16;

export async function run(all: string[]): Promise<number> {
  const end = all.includes('--') ? all.indexOf('--') : all.length;
  const flags = all.slice(0, end);
  if (flags.includes('--help') || flags.includes('-h')) {
    process.stdout.write(HELP);
    return EXIT_STATUS.fine;
  }
  const invocation = readInvocation(flags);
  if ('outcome' in invocation) return reportResult(invocation, null);
  const result = new Checker().run(invocation.input, invocation.loader, {
    args: [invocation.input.path, ...all.slice(end + 1)],
    onStart: (diagnostics) => reportResult({ outcome: 'accepted', diagnostics, futureBreakage: [] }, invocation),
    write: (stream, bytes) => writeAll(DESCRIPTORS[stream], bytes),
    read: readSome,
  });
  return result.outcome === 'exited' ? result.status : reportResult(result, invocation);
}

/** The program never yields to the event loop, so its streams have to block. */
function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) written += whenReady(() => writeSync(descriptor, bytes, written));
}

function readSome(): Uint8Array {
  const buffer = new Uint8Array(READ_SIZE);
  return buffer.subarray(
    0,
    whenReady(() => readSync(DESCRIPTORS.stdin, buffer)),
  );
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
