import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

/** The caller's wishes about colour must not reach the command under test. */
const { NO_COLOR, FORCE_COLOR, ...PLAIN_ENV } = process.env;

/** Runs the built command. */
export function spanwise(args, { cwd = ROOT, input = '', env = {} } = {}) {
  const options = { cwd, input, env: { ...PLAIN_ENV, ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}

/** A new folder that holds `files`, and goes when the test ends. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'spanwise-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Skips the test unless `program` is installed. */
export function needs(context, program) {
  context.skip(spawnSync(program, ['--version']).status !== 0, `needs ${program}`);
}
