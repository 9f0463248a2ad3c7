import { statSync } from 'node:fs';
import path from 'node:path';
import { relativePath, shownPath } from '../../files.js';
import { describeTarget, type Target } from '../../format/conditions.js';
import { COMPILETEST, type Dialect, UI_TEST } from '../../format/dialect.js';
import type { Unit } from '../../format/test-file.js';
import { neutralEnvironment, type ProcessOutput, runProcess } from '../../run/process.js';
import { UsageError } from '../../usage-error.js';
import type { DriverContext } from '../driver.js';
import { buildCargoPackage, type CargoBuild } from './cargo.js';
import { CLIPPY_FLAGS, COMPILETEST_FLAGS, type FlagSet } from './flags.js';

/** A program that takes rustc's command line. */
export interface RustTool {
  readonly program: string;
  readonly dialect: Dialect;
  readonly flags: FlagSet;
  readonly env: Readonly<Record<string, string>>;
  /** What makes it answer questions as rustc itself would. */
  readonly asRustc: readonly string[];
  /** The path by which the tool, running in `folder`, is given a file, and so prints it. */
  nameOf(file: string, folder: string): string;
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
  nameOf: (file, folder) => relativePath(folder, file).replace(/^-/, './-'),
};

/** A tool that is known to run, with all that a run's tests share. */
export interface Toolchain {
  readonly tool: RustTool;
  readonly context: DriverContext;
  readonly env: NodeJS.ProcessEnv;
  /** Where the tool runs. */
  readonly folder: string;
  readonly target: Target;
  /** Where std's dynamic library is. */
  readonly libraryFolder: string;
  readonly cargo: CargoBuild | null;
}

export async function prepareToolchain(usual: RustTool, given: DriverContext): Promise<Toolchain> {
  const tool = { ...usual, program: given.compiler ?? usual.program };
  // Without RUSTC_ICE, a crashing compiler leaves a dump in the working folder.
  const env = { ...neutralEnvironment(given.scratch.create()), RUSTC_BOOTSTRAP: '1', RUSTC_ICE: '0', ...tool.env };
  const manifest = given.cargoManifest;
  if (manifest !== null && !statSync(manifest, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`there is no Cargo manifest at ${shownPath(manifest)}`);
  }
  const { target, libraryFolder } = await askAboutTarget(tool, given, env);
  const cargo = manifest === null ? null : await buildCargoPackage(manifest, target, given.signal);
  const folder = cargo?.workspace ?? process.cwd();
  const context = { ...given, edition: given.edition ?? cargo?.edition ?? null };
  return { tool, context, env: { ...env, ...cargo?.env }, folder, target, libraryFolder, cargo };
}

export function invoke(
  { tool, env, folder }: Toolchain,
  unit: Unit,
  flags: string[],
  signal: AbortSignal,
): Promise<ProcessOutput> {
  const command = [tool.program, tool.nameOf(unit.path, folder), ...flags];
  return runProcess(command, { env: { ...env, ...unit.settings.compileEnv }, cwd: folder, signal });
}

async function askAboutTarget(
  tool: RustTool,
  context: DriverContext,
  env: NodeJS.ProcessEnv,
): Promise<{ target: Target; libraryFolder: string }> {
  const cwd = context.cargoManifest === null ? undefined : path.dirname(context.cargoManifest);
  const ask = async (...args: string[]): Promise<string> => {
    const answer = await runProcess([tool.program, ...tool.asRustc, ...args], { env, cwd, signal: context.signal });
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
