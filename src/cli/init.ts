import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { readIfPresent, reasonOf, shownPath } from '../harness/files.js';
import { findConfig } from '../harness/suite/load-config.js';
import { runSuite } from '../harness/suite/run-suite.js';
import { UsageError } from '../harness/usage-error.js';
import { EXIT_STATUS } from './exit-status.js';
import { argumentParser, last } from './harness/arguments.js';
import { STARTERS, type StarterName } from './harness/starters.js';

const USAGE = `Usage: spanwise init [OPTIONS]

Writes a config, and a first test with its snapshot, into the working folder. It overwrites nothing.`;

export const INIT_FLAGS = {
  driver: {
    choices: Object.keys(STARTERS),
    default: 'builtin',
    coerce: last<StarterName>,
    requiresArg: true,
    describe: 'The compiler to test',
  },
} as const;

export async function run(args: string[]): Promise<number> {
  const flags = argumentParser(args, USAGE)
    .options(INIT_FLAGS)
    .example([
      ['spanwise init', 'Test Rust, with no toolchain'],
      ['spanwise init --driver custom', 'Start from a tiny linter, to replace with your own'],
    ])
    .parseSync();
  if (flags.help) return EXIT_STATUS.fine;
  if (flags._.length > 0) throw new UsageError(`unexpected argument \`${flags._[0]}\` (see --help)`);

  const starter = STARTERS[flags.driver];
  const config = isModulePackage() ? 'spanwise.config.js' : 'spanwise.config.mjs';
  const test = `ui-tests/${starter.testName}`;
  const taken = findConfig('.') ?? [test, test.replace(/\w+$/, 'stderr')].find((file) => existsSync(file));
  if (taken) throw new UsageError(`${shownPath(taken)} already exists; nothing was written`);
  create(test, starter.test);
  create(config, starter.config);

  const [{ status, blessed }] = (await runSuite({ paths: [test], bless: true })).tests;
  for (const snapshot of blessed) process.stdout.write(`created ${snapshot}\n`);
  process.stdout.write(
    `\nRun \`npx spanwise ui\`${status === 'blessed' ? '' : ' to see why the first test does not pass'}.\n`,
  );
  return status === 'blessed' ? EXIT_STATUS.fine : EXIT_STATUS.failed;
}

/** Elsewhere, Node would not take a `.js` file for a module without a warning. */
function isModulePackage(): boolean {
  return /"type"\s*:\s*"module"/.test(readIfPresent('package.json') ?? '');
}

function create(file: string, text: string): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
  } catch (thrown) {
    throw new UsageError(`cannot write ${file}: ${reasonOf(thrown)}`);
  }
  process.stdout.write(`created ${file}\n`);
}
