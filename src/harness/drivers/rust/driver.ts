import { existsSync } from 'node:fs';
import path from 'node:path';
import { TestStopped } from '../../result.js';
import { unlessAborted } from '../../run/deadline.js';
import { type ProcessOutput, runProcess } from '../../run/process.js';
import { UsageError } from '../../usage-error.js';
import type { Compilation, Driver, DriverContext, Job } from '../driver.js';
import { fixesFor } from './fixes.js';
import { hasFlag } from './flags.js';
import { readJsonOutput } from './json-output.js';
import { Libraries } from './libraries.js';
import { remarksOf } from './remarks.js';
import { invoke, prepareToolchain, type RustTool, type Toolchain } from './toolchain.js';

const LIBRARY_PATH = { win32: 'PATH', darwin: 'DYLD_LIBRARY_PATH' }[process.platform as string] ?? 'LD_LIBRARY_PATH';

export async function openRustTool(tool: RustTool, context: DriverContext): Promise<Driver> {
  const toolchain = await prepareToolchain(tool, context);
  const libraries = new Libraries(toolchain);
  return {
    dialect: tool.dialect,
    target: toolchain.target,
    compile: (job) => compile(toolchain, libraries, job),
    execute: (job) => execute(toolchain, libraries, job),
    close: () => libraries.settle(),
  };
}

async function compile(toolchain: Toolchain, libraries: Libraries, job: Job): Promise<Compilation> {
  const { tool, context, cargo } = toolchain;
  const links = await unlessAborted(libraries.link(job.auxiliaries), job.signal);
  const flags = tool.flags.forTest(job, context);
  const output = await invoke(toolchain, job, [...outputFlags(job, flags), ...links.flags, ...flags], job.signal);
  const json = readJsonOutput(output.stderr);
  const isTestFile = (name: string): boolean => path.resolve(toolchain.folder, name) === job.path;
  return {
    ...output,
    stderr: json.text,
    remarks: remarksOf(json, tool.dialect, isTestFile),
    fixes: fixesFor(job, json.diagnostics, tool.dialect, isTestFile),
    placeholders: [
      ...links.folders.map((folder) => [folder, '$TEST_BUILD_DIR/auxiliary'] as const),
      ...(cargo?.placeholders ?? []),
    ],
  };
}

function outputFlags(job: Job, flags: readonly string[]): string[] {
  const folder = job.scratch.create();
  if (job.goal === 'run') return ['-o', executableOf(job)];
  return [
    ...(job.goal === 'check' ? ['--emit', 'metadata'] : []),
    ...(hasFlag(flags, '--out-dir') ? [] : ['--out-dir', folder]),
  ];
}

function executableOf(job: Job): string {
  return path.join(job.scratch.path, process.platform === 'win32' ? 'a.exe' : 'a');
}

async function execute(toolchain: Toolchain, libraries: Libraries, job: Job): Promise<ProcessOutput> {
  const { folders } = await libraries.link(job.auxiliaries);
  const searched = [
    ...folders,
    ...(toolchain.cargo?.folders ?? []),
    toolchain.libraryFolder,
    process.env[LIBRARY_PATH] ?? [],
  ];
  const env = {
    ...toolchain.env,
    [LIBRARY_PATH]: searched.flat().join(path.delimiter),
    // With one thread, a program built with `--test` prints its results in a fixed order.
    RUST_TEST_THREADS: '1',
    ...job.settings.runEnv,
  };
  const executable = executableOf(job);
  if (!existsSync(executable)) throw new TestStopped({ kind: 'file', message: 'the compiler made no program to run' });
  const options = { env, cwd: job.scratch.path, signal: job.signal };
  return runProcess([executable, ...job.settings.runFlags], options).catch((thrown) => {
    // A test that builds a library in place of a program is no reason to end the run.
    throw thrown instanceof UsageError ? new TestStopped({ kind: 'file', message: thrown.message }) : thrown;
  });
}
