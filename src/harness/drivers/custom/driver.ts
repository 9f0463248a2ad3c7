import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CommandDriver, FunctionDriver, TestInput } from '../../config.js';
import { relativePath } from '../../files.js';
import type { Placeholder } from '../../format/normalize.js';
import { unlessAborted } from '../../run/deadline.js';
import { neutralEnvironment, runProcess } from '../../run/process.js';
import { WorkerPool } from '../../run/worker-pool.js';
import type { Options } from '../../suite/options.js';
import { UsageError } from '../../usage-error.js';
import type { Compilation, Driver, DriverContext, Job } from '../driver.js';
import { hostTarget } from '../host.js';
import { callFunction, readOutput } from './read-output.js';

interface Backend {
  compile(test: TestInput, job: Job): Promise<Compilation>;
  close?(): Promise<void>;
}

export function openCustom(driver: CommandDriver | FunctionDriver, options: Options, context: DriverContext): Driver {
  const backend =
    'command' in driver ? commandBackend(driver, options.folder, context) : functionBackend(driver, options);
  return {
    dialect: options.dialect,
    target: hostTarget(),
    async compile(job) {
      const { source, revision } = job;
      const flags = [...context.flags, ...job.settings.compileFlags];
      const compiled = await backend.compile(
        { path: job.path, source, revision, flags, scratch: job.scratch.create() },
        job,
      );
      const placeholders: Placeholder[] = [
        [relativePath(options.folder, path.dirname(job.path)) || '.', '$DIR'],
        [options.folder, '$ROOT'],
      ];
      return { ...compiled, placeholders };
    },
    close: backend.close,
  };
}

function commandBackend(
  { command, env: extra, parse = 'gnu' }: CommandDriver,
  folder: string,
  context: DriverContext,
): Backend {
  const env = { ...neutralEnvironment(context.scratch.create()), ...extra };
  return {
    async compile(test, { settings, signal }) {
      const words = typeof command === 'function' ? command(test) : [...command, ...test.flags, test.path];
      if (!Array.isArray(words) || words.length === 0 || words.some((word) => typeof word !== 'string')) {
        throw new UsageError('`driver.command` must return an array of strings: the program, then its arguments');
      }
      const output = await runProcess(words, { env: { ...env, ...settings.compileEnv }, cwd: folder, signal });
      const { status } = output;
      if (typeof status === 'string') return { ...output, remarks: [], fixes: [] };
      return readOutput({ ...output, status }, parse, test, folder);
    },
  };
}

function functionBackend(driver: FunctionDriver, { driverFile, folder }: Options): Backend {
  if (driverFile === null)
    return { compile: (test, { signal }) => unlessAborted(callFunction(driver, test, folder), signal) };
  const data = { configUrl: pathToFileURL(driverFile).href, folder };
  const pool = new WorkerPool<TestInput, Compilation>(new URL('./custom-worker.js', import.meta.url), data);
  return { compile: (test, { signal }) => pool.run(test, signal), close: () => pool.close() };
}
