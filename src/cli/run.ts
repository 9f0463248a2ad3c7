import { Checker } from '../checker/checker.js';
import { readInvocation, reportResult } from './checking.js';
import { EXIT_STATUS } from './exit-status.js';
import { readSome, writeAll } from './streams.js';

const HELP = `Usage: spanwise run FILE [FLAGS] [-- ARGUMENTS]

Checks a Rust program, and runs it. It takes the flags of \`spanwise check\`. The program can use its arguments and the
standard streams, but no file, network or process.

Examples:
  spanwise run hello.rs --edition 2024
  spanwise run sum.rs -- 1 2 3

The exit status is the program's: 101 after a panic. If it does not run to its end, the status is 1 if it is rejected,
2 for wrong usage, and 3 if it needs something that is unsupported.
`;

export async function run(all: string[]): Promise<number> {
  const end = all.includes('--') ? all.indexOf('--') : all.length;
  const flags = all.slice(0, end);
  if (flags.includes('--help') || flags.includes('-h')) {
    process.stdout.write(HELP);
    return EXIT_STATUS.fine;
  }
  const invocation = readInvocation(flags);
  if ('outcome' in invocation) return reportResult(invocation, null);
  const result = new Checker({ onStackOverflow: 'throw' }).run(invocation.input, invocation.loader, {
    args: [invocation.input.path, ...all.slice(end + 1)],
    onStart: (diagnostics) => reportResult({ outcome: 'accepted', diagnostics, futureBreakage: [] }, invocation),
    write: writeAll,
    read: readSome,
  });
  return result.outcome === 'exited' ? result.status : reportResult(result, invocation);
}
