import yargs, { type Options } from 'yargs';
import { UsageError } from '../harness/usage-error.js';
import { COMMANDS, COMPLETION_REQUEST } from './commands.js';
import { EXIT_STATUS } from './exit-status.js';
import { OUTPUT_FLAGS } from './harness/output.js';
import { UI_FLAGS } from './harness/ui-request.js';
import { INIT_FLAGS } from './init.js';

const HELP = `Usage: spanwise completion

Prints a script that completes commands, flags and their values, for the shell that $SHELL names: bash, zsh or fish.
The script calls \`spanwise\`, which must be on PATH.

Examples:
  spanwise completion >> ~/.bashrc
  spanwise completion >> ~/.zshrc
  spanwise completion > ~/.config/fish/completions/spanwise.fish
`;

type Flags = Readonly<Record<string, Options>>;

// rustc's flags are read by a parser of their own, so these tables serve completion alone.
const DRAWING_FLAGS: Flags = {
  'error-format': { choices: ['human', 'human-unicode', 'short', 'json', 'pretty-json'], describe: 'How to print' },
  json: {
    choices: ['diagnostic-short', 'diagnostic-unicode', 'diagnostic-rendered-ansi'],
    describe: 'How to draw within JSON',
  },
  color: OUTPUT_FLAGS.color,
  'diagnostic-width': { describe: 'Fit source lines in so many columns' },
  Z: { choices: ['ui-testing'], describe: 'An unstable option' },
};

const CRATE_FLAGS: Flags = {
  ...DRAWING_FLAGS,
  edition: { choices: ['2015', '2018', '2021', '2024'], describe: "The crate's edition" },
  'crate-type': { choices: ['bin', 'lib', 'rlib', 'dylib', 'cdylib', 'staticlib'], describe: "The crate's type" },
  'crate-name': { describe: "The crate's name" },
  cfg: { describe: 'Set a configuration option' },
  'check-cfg': { describe: 'Say which configuration options are expected' },
  allow: { alias: 'A', describe: 'Allow a lint' },
  warn: { alias: 'W', describe: 'Warn about a lint' },
  deny: { alias: 'D', describe: 'Deny a lint' },
  forbid: { alias: 'F', describe: 'Forbid a lint' },
  'cap-lints': { choices: ['allow', 'warn', 'deny', 'forbid'], describe: 'The highest level that a lint may have' },
  'suggest-impls': { type: 'boolean', describe: 'Suggest each impl that an ambiguous call could mean' },
};

const FLAGS_OF: Readonly<Record<string, Flags>> = {
  ui: UI_FLAGS,
  init: INIT_FLAGS,
  report: OUTPUT_FLAGS,
  check: {
    ...CRATE_FLAGS,
    fix: { type: 'boolean', describe: 'Apply the suggestions that are certain' },
    'all-targets': { type: 'boolean', describe: "Check a package's tests, examples and benchmarks too" },
    features: { describe: "Turn on some of a package's features" },
    'all-features': { type: 'boolean', describe: "Turn on all of a package's features" },
    'no-default-features': { type: 'boolean', describe: "Leave a package's default features off" },
    test: { type: 'boolean', describe: 'Check the #[test] functions too' },
    emit: { choices: ['mir', 'match-tree', 'match-tree-dot'], describe: 'Print graphs or decision trees' },
  },
  run: CRATE_FLAGS,
  render: DRAWING_FLAGS,
};

export async function run(args: string[]): Promise<number> {
  if (args[0] === COMPLETION_REQUEST) await completer(args).parseAsync();
  else if (args.includes('--help') || args.includes('-h')) process.stdout.write(HELP);
  else if (args.length > 0) throw new UsageError(`unexpected argument \`${args[0]}\` (see --help)`);
  else completer(args).showCompletionScript();
  return EXIT_STATUS.fine;
}

function completer(args: readonly string[]): ReturnType<typeof yargs> {
  const parser = yargs(args).scriptName('spanwise').locale('en').version(false).exitProcess(false);
  for (const [name, { summary }] of Object.entries(COMMANDS)) {
    // Half a command line would not pass the checks that come with a flag.
    const flags = Object.entries(FLAGS_OF[name] ?? {}).map(([flag, { alias, choices, describe, type }]) => [
      flag,
      { alias, choices, describe, type },
    ]);
    parser.command(name, summary, (command) => command.options(Object.fromEntries(flags)));
  }
  return parser;
}
