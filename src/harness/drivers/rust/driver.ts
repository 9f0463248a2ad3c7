import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { shownPath } from '../../files.js';
import type { Auxiliary } from '../../format/auxiliaries.js';
import { describeTarget, type Target } from '../../format/conditions.js';
import { COMPILETEST, type Dialect, UI_TEST } from '../../format/dialect.js';
import type { Unit } from '../../format/test-file.js';
import { TestStopped } from '../../result.js';
import { unlessAborted, withDeadline } from '../../run/deadline.js';
import { neutralEnvironment, type ProcessOutput, runProcess } from '../../run/process.js';
import { UsageError } from '../../usage-error.js';
import type { Compilation, Driver, DriverContext, Job } from '../driver.js';
import { buildCargoPackage, type CargoBuild } from './cargo.js';
import { fixesFor } from './fixes.js';
import { CLIPPY_FLAGS, COMPILETEST_FLAGS, type FlagSet, hasFlag } from './flags.js';
import { readJsonOutput } from './json-output.js';
import { remarksOf } from './remarks.js';

/** A program that takes rustc's command line. */
export interface RustTool {
  readonly program: string;
  readonly dialect: Dialect;
  readonly flags: FlagSet;
  readonly env: Readonly<Record<string, string>>;
  /** What makes it answer questions as rustc itself would. */
  readonly asRustc: readonly string[];
  /** The path by which the tool is given a file, and so prints it. */
  nameOf(file: string): string;
}

export const RUSTC: RustTool = {
  program: 'rustc',
  dialect: COMPILETEST,
  flags: COMPILETEST_FLAGS,
  env: {},
  asRustc: [],
  nameOf: (file) => file,
};

export const CLIPPY: RustTool = {
  program: 'clippy-driver',
  dialect: UI_TEST,
  flags: CLIPPY_FLAGS,
  env: { CLIPPY_DISABLE_DOCS_LINKS: 'true' },
  asRustc: ['--rustc'],
  nameOf: (file) => shownPath(file).replace(/^-/, './-'),
};

interface Toolchain {
  readonly tool: RustTool;
  readonly context: DriverContext;
  readonly env: NodeJS.ProcessEnv;
  readonly cargo: CargoBuild | null;
  /** By command line, so that each crate is built once for each way in which it is needed. */
  readonly libraries: Map<string, Promise<Library>>;
}

interface Library {
  readonly file: string | null;
  /** Its own, then those of all that it depends on. */
  readonly folders: readonly string[];
}

interface Links {
  readonly flags: readonly string[];
  readonly folders: readonly string[];
}

const LIBRARY_PATH = { win32: 'PATH', darwin: 'DYLD_LIBRARY_PATH' }[process.platform as string] ?? 'LD_LIBRARY_PATH';
const LIBRARY_EXTENSIONS = ['.rlib', '.so', '.dylib', '.dll', '.rmeta'];

export async function openRustTool(usual: RustTool, given: DriverContext): Promise<Driver> {
  const tool = { ...usual, program: given.compiler ?? usual.program };
  // Without RUSTC_ICE, a crashing compiler leaves a dump in the working folder.
  const env = { ...neutralEnvironment(), RUSTC_BOOTSTRAP: '1', RUSTC_ICE: '0', ...tool.env };
  const { target, libraryFolder } = await askAboutTarget(tool, given, env);
  const cargo =
    given.cargoManifest === null ? null : await buildCargoPackage(given.cargoManifest, target, given.signal);
  const context = { ...given, edition: given.edition ?? cargo?.edition ?? null };
  const toolchain: Toolchain = { tool, context, env, cargo, libraries: new Map() };
  return {
    dialect: tool.dialect,
    target,
    compile: (job) => compile(toolchain, job),
    execute: (job) => execute(toolchain, job, libraryFolder),
    async close() {
      await Promise.allSettled(toolchain.libraries.values());
    },
  };
}

async function askAboutTarget(
  tool: RustTool,
  context: DriverContext,
  env: NodeJS.ProcessEnv,
): Promise<{ target: Target; libraryFolder: string }> {
  const ask = async (...args: string[]): Promise<string> => {
    const answer = await runProcess([tool.program, ...tool.asRustc, ...args], { env, signal: context.signal });
    if (answer.status === 0) return answer.stdout;
    throw new UsageError(`\`${tool.program} ${args[0]}\` failed: ${answer.stderr.trim().split('\n')[0]}`);
  };
  const chosen = /--target[= ](\S+)/.exec(context.flags.join(' '))?.[1];
  const [version, printed] = await Promise.all([
    ask('-vV'),
    ask('--print=target-libdir', '--print=cfg', ...(chosen ? ['--target', chosen] : [])),
  ]);
  const [libraryFolder, ...cfg] = printed.split(/\r?\n/);
  const triple = chosen ?? /^host: (\S+)/m.exec(version)?.[1] ?? '';
  const channel = /^release: \S+?-(beta|nightly)/m.exec(version)?.[1] ?? 'stable';
  return { target: describeTarget(triple, cfg, channel), libraryFolder };
}

async function compile(toolchain: Toolchain, job: Job): Promise<Compilation> {
  const { tool, context, cargo } = toolchain;
  const links = await unlessAborted(link(toolchain, job.auxiliaries), job.signal);
  const flags = tool.flags.forTest(job, context);
  const output = await invoke(toolchain, job, [...outputFlags(job, flags), ...links.flags, ...flags], job.signal);
  const json = readJsonOutput(output.stderr);
  const isTestFile = (name: string): boolean => path.resolve(name) === job.path;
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

function invoke({ tool, env }: Toolchain, unit: Unit, flags: string[], signal: AbortSignal): Promise<ProcessOutput> {
  const command = [tool.program, tool.nameOf(unit.path), ...flags];
  return runProcess(command, { env: { ...env, ...unit.settings.compileEnv }, signal });
}

/** Builds the crates, and says how a compiler finds them. */
async function link(toolchain: Toolchain, crates: readonly Auxiliary[]): Promise<Links> {
  const externs: string[] = [];
  const folders = new Set<string>();
  // One at a time, or a test would take more than its share of `--jobs`.
  for (const crate of crates) {
    const library = await libraryOf(toolchain, crate);
    for (const folder of library.folders) folders.add(folder);
    if (crate.extern !== null)
      externs.push('--extern', library.file ? `${crate.extern}=${library.file}` : crate.extern);
  }
  const search = [...folders].flatMap((folder) => ['-L', folder]);
  return { flags: [...search, ...externs, ...(toolchain.cargo?.flags ?? [])], folders: [...folders] };
}

async function libraryOf(toolchain: Toolchain, crate: Auxiliary): Promise<Library> {
  const { tool, context, libraries } = toolchain;
  const links = await link(toolchain, crate.auxiliaries);
  const flags = [...links.flags, ...tool.flags.forAuxiliary(crate, context)];
  const key = JSON.stringify([crate.path, flags, crate.settings.compileEnv]);
  const library = libraries.get(key) ?? buildLibrary(toolchain, crate, flags, links);
  libraries.set(key, library);
  return library;
}

async function buildLibrary(toolchain: Toolchain, crate: Auxiliary, flags: string[], links: Links): Promise<Library> {
  const { scratch, timeoutSeconds, signal } = toolchain.context;
  const folder = scratch.child().create();
  // Other tests may wait for this crate too, so its time is its own.
  const { status, stderr } = await withDeadline(timeoutSeconds, signal, (deadline) =>
    invoke(toolchain, crate, ['--out-dir', folder, ...flags], deadline),
  );
  if (status !== 0) {
    throw new TestStopped({
      kind: 'broken-auxiliary',
      path: shownPath(crate.path),
      output: readJsonOutput(stderr).text,
    });
  }
  const made = readdirSync(folder);
  const [name] = LIBRARY_EXTENSIONS.flatMap((extension) => made.filter((file) => file.endsWith(extension)));
  return { file: name ? path.join(folder, name) : null, folders: [folder, ...links.folders] };
}

async function execute(toolchain: Toolchain, job: Job, libraryFolder: string): Promise<ProcessOutput> {
  const { folders } = await link(toolchain, job.auxiliaries);
  const searched = [...folders, ...(toolchain.cargo?.folders ?? []), libraryFolder, process.env[LIBRARY_PATH] ?? []];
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
