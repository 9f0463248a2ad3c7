import { Checker } from '../checker/checker.js';
import { readInvocation, reportResult } from './checking.js';
import { EXIT_STATUS } from './exit-status.js';

const HELP = `Usage: spanwise check FILE [FLAGS]

Checks a Rust crate, and prints what rustc would to stderr. The FILE \`-\` is stdin.

  --edition 2015|2018|2021|2024   Default 2015
  --crate-type TYPE               bin (the default), lib, rlib, dylib, cdylib or staticlib
  --crate-name NAME
  --cfg NAME[="VALUE"]            Set a configuration option
  --check-cfg SPEC                Say which configuration options are expected
  --test                          Check the #[test] functions too
  -A, -W, -D, -F LINT             Allow, warn about, deny or forbid a lint
  --cap-lints LEVEL               The highest level that a lint may have
  --error-format FORMAT           human (the default), human-unicode, short, json or pretty-json
  --color auto|always|never
  --diagnostic-width N            Fit source lines in N columns
  -Z ui-testing                   Print LL for line numbers
  --emit mir|match-tree|match-tree-dot
                                  Print the control-flow graphs, or each match's decision tree, to stdout
  --suggest-impls                 Where a call is ambiguous, suggest each impl that could apply

Exit status: 0 accepted, 1 rejected, 2 wrong usage or unreadable input, 3 unsupported, 101 internal error.
`;

export async function run(args: string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    process.stdout.write(HELP);
    return EXIT_STATUS.fine;
  }
  const invocation = readInvocation(args);
  if ('outcome' in invocation) return reportResult(invocation, null);
  return reportResult(
    new Checker({ onStackOverflow: 'throw' }).check(invocation.input, invocation.loader, invocation.output.listings),
    invocation,
  );
}
