import { existsSync } from 'node:fs';
import { type Config, DRIVER_NAMES, type DriverName } from '../../harness/config.js';
import { DEFAULT_TIMEOUT_SECONDS } from '../../harness/limits.js';
import type { Format } from '../../harness/reporters/formats.js';
import type { Colors } from '../../harness/reporters/text.js';
import type { SuiteOptions } from '../../harness/suite/options.js';
import { argumentParser, last } from './arguments.js';
import { chooseColors, OUTPUT_FLAGS, type ReportFile } from './output.js';

/** What the command line of `spanwise ui` asks for. */
export interface UiRequest {
  readonly suite: SuiteOptions;
  readonly baseline: string | undefined;
  readonly failFast: boolean;
  readonly prune: boolean;
  readonly list: boolean;
  readonly failed: boolean;
  readonly review: boolean;
  readonly watch: boolean;
  readonly format: Format;
  readonly reportFiles: readonly ReportFile[];
  readonly colors: Colors;
}

const USAGE = `Usage: spanwise ui [PATH or FILTER...] [OPTIONS]

Runs the UI tests in the given folders and files (default: ui-tests), and compares what the compiler says with their annotations and snapshots. An argument that is no path picks the tests whose path holds it.`;

const text = (describe: string) => ({ type: 'string', requiresArg: true, coerce: last<string>, describe }) as const;
const number = (describe: string) => ({ ...text(describe), coerce: (value: string | string[]) => Number(last(value)) });
const toggle = (describe: string) => ({ type: 'boolean', describe }) as const;

const SELECTING = {
  failed: toggle('Run only the tests that failed last time'),
  shard: text('Run one part of the suite, such as 2/4'),
  list: toggle('Print the names of the tests, and run none'),
};

const RUNNING = {
  driver: { ...text('The compiler to test (default: builtin)'), choices: DRIVER_NAMES, coerce: last<DriverName> },
  config: text('The config file (default: spanwise.config.js)'),
  compiler: text('The program to run in place of rustc or clippy-driver'),
  cargo: text('A Cargo.toml whose crates the tests can use'),
  edition: number('The edition of Rust tests that name none'),
  pass: { ...text('Only check tests that would be built or run'), choices: ['check'], coerce: last<'check'> },
  jobs: { ...number('How many tests run at once (default: one for each core)'), alias: 'j' },
  timeout: number(`Seconds for each test (default: ${DEFAULT_TIMEOUT_SECONDS})`),
  'fail-fast': toggle('Stop after the first failure'),
  watch: { ...toggle('Run again the tests whose files change'), conflicts: ['list', 'review'] },
} as const;

const UPDATING = {
  bless: toggle('Make the snapshots match the output'),
  review: { ...toggle('Show each difference, and ask whether to accept it'), conflicts: ['bless', 'baseline'] },
  prune: toggle('Remove snapshots that have no test or revision'),
  baseline: text('Fail only if a test in this file stops passing; with --bless, update the file and no snapshot'),
} as const;

export const UI_FLAGS = { ...SELECTING, ...RUNNING, ...UPDATING, ...OUTPUT_FLAGS };

/** Gives `null` when `--help` has been answered. */
export function parseUiRequest(args: readonly string[]): UiRequest | null {
  const flags = argumentParser(args, USAGE)
    .options(UI_FLAGS)
    .group(Object.keys(SELECTING), 'Choosing tests:')
    .group(Object.keys(RUNNING), 'Running:')
    .group(Object.keys(UPDATING), 'Snapshots:')
    .group(Object.keys(OUTPUT_FLAGS), 'Output:')
    .example([
      ['spanwise ui cast --bless', 'Update the snapshots of the tests about casts'],
      ['spanwise ui tests/ui --driver rustc', 'Run a compiletest suite with the real compiler'],
      ['spanwise ui tests/ui --cargo Cargo.toml', "Test the errors of a crate's macros"],
      ['spanwise ui --report html=report.html', 'Also write a page of side-by-side diffs'],
    ])
    .parseSync();
  if (flags.help) return null;
  const words = flags._.map(String);
  const paths = new Set(words.filter((word) => existsSync(word)));
  const { config, driver, compiler, cargo, pass, jobs, timeout, shard, bless } = flags;
  return {
    suite: {
      ...{ config, driver, compiler, cargo, pass, jobs, timeout, shard, bless },
      edition: flags.edition as Config['edition'],
      paths: [...paths],
      filters: words.filter((word) => !paths.has(word)),
    },
    baseline: flags.baseline,
    failFast: flags['fail-fast'] ?? false,
    prune: flags.prune ?? false,
    list: flags.list ?? false,
    failed: flags.failed ?? false,
    review: flags.review ?? false,
    watch: flags.watch ?? false,
    format: flags.format,
    reportFiles: flags.report ?? [],
    colors: chooseColors(flags.color),
  };
}
