import { Checker } from '../checker/checker.js';
import type { Verdict } from '../checker/session/result.js';
import { DiagnosticBuilder } from '../diagnostics/builder.js';
import { checkCrates } from './check/crates.js';
import { type Drafts, draftFixes, withDrafts } from './check/fix.js';
import { readRequest } from './check/request.js';
import { saveDrafts } from './check/save.js';
import { reportResult } from './checking.js';
import { EXIT_STATUS } from './exit-status.js';

const HELP = `Usage: spanwise check [FILE or PACKAGE] [FLAGS]

Checks a Rust crate, and prints what rustc would to stderr. The FILE \`-\` is stdin. A PACKAGE is a Cargo.toml with no
dependencies, or its folder; the default is the nearest one.

  --fix                           Apply the suggestions that are certain, unless they bring a new error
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

For a package, whose Cargo.toml sets the edition and the crate types and names:

  --all-targets                   Check its tests, examples and benchmarks too
  --features LIST, --all-features, --no-default-features

Examples:
  spanwise check main.rs --edition 2024
  spanwise check lib.rs --crate-type lib -D warnings --error-format json

Exit status: 0 accepted, 1 rejected, 2 wrong usage or unreadable input, 3 unsupported, 101 internal error.
`;

export async function run(args: string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    process.stdout.write(HELP);
    return EXIT_STATUS.fine;
  }
  const request = readRequest(args);
  if ('outcome' in request) return reportResult(request, null);
  const checker = new Checker({ onStackOverflow: 'throw' });
  const drafts: Drafts = request.fix ? draftFixes(checker, request) : new Map();
  const results = checkCrates(
    checker,
    request.crates.map((crate) => withDrafts(crate, drafts)),
  );
  saveDrafts(drafts);
  const statuses = [announceFixes(drafts), ...results].map((result) => reportResult(result, request.crates[0]));
  // An error is certain, whatever else could not be checked.
  return statuses.find((status) => status !== EXIT_STATUS.fine) ?? EXIT_STATUS.fine;
}

function announceFixes(drafts: Drafts): Verdict {
  const diagnostics = [...drafts.values()].map(
    ({ name, fixCount }) =>
      new DiagnosticBuilder('failure-note', `fixed ${name} (${fixCount} ${fixCount === 1 ? 'fix' : 'fixes'})`),
  );
  return { outcome: 'accepted', diagnostics, futureBreakage: [] };
}
