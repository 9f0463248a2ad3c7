import { statSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../../harness/files.js';
import type { TestCase } from '../../harness/format/test-file.js';
import { type Options, resolveOptions } from '../../harness/suite/options.js';
import { type CommandControls, planRun } from '../../harness/suite/run-suite.js';
import { affects, Watcher } from '../../harness/suite/watch.js';
import { UsageError } from '../../harness/usage-error.js';
import { runOnce } from './run-once.js';
import type { UiRequest } from './ui-request.js';

/** Runs the tests, and again whenever their files change, until `signal` aborts. */
export async function watch(
  request: UiRequest,
  initial: Options,
  first: CommandControls['only'],
  signal: AbortSignal,
): Promise<never> {
  const watcher = new Watcher();
  const prompt = (): boolean => process.stderr.write(request.colors.dim('\nWatching for changes; Ctrl-C ends it.\n'));
  let options = initial;
  try {
    watcher.cover([...testFolders(options), ...affectingAll(options)]);
    let { tests } = await runOnce(request, options, first, signal);
    prompt();
    for (let version = 1; ; version++) {
      const own = [...tests.flatMap(({ blessed }) => blessed), ...request.reportFiles.map(({ file }) => file)];
      const written = new Set(own.map((file) => path.resolve(file)));
      const changed = (await watcher.changes(signal)).filter((file) => !written.has(file));
      tests = [];
      try {
        if (changed.some((file) => file === options.configFile)) options = await resolveOptions(request.suite, version);
        watcher.cover([...testFolders(options), ...affectingAll(options)]);
        const rerunsAll = changed.some((file) => affectingAll(options).some((root) => isInside(root, file)));
        const only = (test: TestCase): boolean => rerunsAll || changed.some((file) => affects(file, test));
        if (changed.length === 0 || (await planRun(options, only)).cases.length === 0) continue;
        ({ tests } = await runOnce(request, options, only, signal));
      } catch (thrown) {
        // A half-written config, or a crate that does not build yet, is an ordinary part of editing.
        if (!(thrown instanceof UsageError)) throw thrown;
        process.stderr.write(`error: ${thrown.message}\n`);
      }
      prompt();
    }
  } finally {
    watcher.close();
  }
}

/** A test's snapshots and auxiliary crates lie in its folder. */
function testFolders({ paths }: Options): string[] {
  const isFile = (given: string): boolean => statSync(given, { throwIfNoEntry: false })?.isFile() ?? false;
  return [...new Set(paths.map((given) => (isFile(given) ? path.dirname(given) : given)))];
}

function affectingAll({ configFile, watched, cargoManifest, compiler }: Options): string[] {
  const crate = cargoManifest === null ? [] : [cargoManifest, path.join(path.dirname(cargoManifest), 'src')];
  return [configFile, compiler, ...crate, ...watched]
    .filter((file) => file !== null)
    .filter((file) => path.isAbsolute(file));
}
