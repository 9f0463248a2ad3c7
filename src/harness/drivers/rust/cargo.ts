import { realpathSync } from 'node:fs';
import path from 'node:path';
import { shownPath } from '../../files.js';
import type { Target } from '../../format/conditions.js';
import type { Placeholder } from '../../format/normalize.js';
import { runProcess } from '../../run/process.js';
import { UsageError } from '../../usage-error.js';
import { linesOf } from './json-output.js';

export interface CargoBuild {
  /** The `--extern` and `-L` flags that give a test the package's library and dependencies. */
  readonly flags: readonly string[];
  readonly folders: readonly string[];
  /** The crates name their files from here, so only from here can the compiler quote them. */
  readonly workspace: string;
  readonly edition: string;
  /** What Cargo would tell the compiler. Macros read these to find files, and the name of their own crate. */
  readonly env: Readonly<Record<string, string>>;
  readonly placeholders: readonly Placeholder[];
}

interface Metadata {
  readonly packages: readonly {
    readonly id: string;
    readonly name: string;
    readonly version: string;
    readonly edition: string;
    readonly manifest_path: string;
  }[];
  readonly resolve: { readonly root: string | null; readonly nodes: readonly ResolvedPackage[] };
  readonly workspace_root: string;
}

interface ResolvedPackage {
  readonly id: string;
  readonly deps: readonly {
    /** As code names it, after any renaming. */
    readonly name: string;
    readonly pkg: string;
    readonly dep_kinds: readonly { readonly kind: 'dev' | 'build' | null }[];
  }[];
}

interface Artifact {
  readonly reason: 'compiler-artifact';
  readonly package_id: string;
  readonly target: { readonly name: string; readonly kind: readonly string[] };
  readonly profile: { readonly test: boolean; readonly debuginfo: number | string | null };
  readonly filenames: readonly string[];
}

type BuildMessage =
  | Artifact
  | { readonly reason: 'build-script-executed'; readonly linked_paths: readonly string[] }
  | { readonly reason: 'build-finished' };

const LIBRARY_KINDS = ['lib', 'rlib', 'dylib', 'proc-macro'];

/** Builds a package, to give tests what its integration tests would have: it, its dependencies and dev-dependencies. */
export async function buildCargoPackage(manifest: string, target: Target, signal: AbortSignal): Promise<CargoBuild> {
  const cargo = (...args: string[]): Promise<string> => runCargo(args, manifest, signal);
  const metadata: Metadata = JSON.parse(
    await cargo('metadata', '--format-version=1', '--filter-platform', target.triple),
  );
  const root = metadata.packages.find(({ id }) => id === metadata.resolve.root);
  if (!root) throw new UsageError(`${shownPath(manifest)} is a workspace: name the manifest of one of its packages`);
  const all = metadata.resolve.nodes.find(({ id }) => id === root.id)?.deps ?? [];
  const dependencies = all.filter(({ dep_kinds }) => dep_kinds.some(({ kind }) => kind !== 'build'));
  const needsDev = dependencies.some(({ dep_kinds }) => dep_kinds.some(({ kind }) => kind === 'dev'));
  const built = await cargo(
    'build',
    '--message-format=json-render-diagnostics',
    ...(needsDev ? ['--all-targets'] : []),
  );
  const messages = linesOf(built)
    .filter((line) => line.startsWith('{"reason"'))
    .map((line): BuildMessage => JSON.parse(line));
  const libraries = messages.filter((message) => message.reason === 'compiler-artifact').filter(isLibrary);

  const folders = [...new Set(libraries.flatMap(({ filenames }) => filenames.map((file) => path.dirname(file))))];
  const native = messages.flatMap((message) =>
    message.reason === 'build-script-executed' ? message.linked_paths : [],
  );
  const flags = [
    ...externFlags(libraries, root.id, null),
    ...dependencies.flatMap(({ pkg, name }) => externFlags(libraries, pkg, name)),
    ...[...folders.map((folder) => `dependency=${folder}`), ...native].flatMap((entry) => ['-L', entry]),
  ];
  const env = {
    CARGO_MANIFEST_DIR: path.dirname(manifest),
    CARGO_PKG_NAME: root.name,
    CARGO_PKG_VERSION: root.version,
  };
  return {
    flags,
    folders,
    workspace: metadata.workspace_root,
    env,
    edition: root.edition,
    placeholders: placeholdersOf(metadata),
  };
}

async function runCargo(args: string[], manifest: string, signal: AbortSignal): Promise<string> {
  // The folder decides which toolchain and which of Cargo's own configs apply.
  const options = { env: process.env, cwd: path.dirname(manifest), signal };
  const { status, stdout, stderr } = await runProcess(
    ['cargo', ...args, '--manifest-path', manifest, '--quiet'],
    options,
  );
  if (status !== 0) throw new UsageError(`\`cargo ${args[0]}\` failed:\n${stderr.trimEnd()}`);
  return stdout;
}

function isLibrary({ target, profile }: Artifact): boolean {
  return !profile.test && target.kind.some((kind) => LIBRARY_KINDS.includes(kind));
}

function externFlags(libraries: readonly Artifact[], packageId: string, name: string | null): string[] {
  const candidates = libraries.filter(({ package_id }) => package_id === packageId);
  // A crate that macros or build scripts use too is built twice, and theirs has no debug information.
  const library = candidates.find(({ profile }) => profile.debuginfo) ?? candidates.at(0);
  if (!library) return [];
  const file = library.filenames.find((candidate) => candidate.endsWith('.rlib')) ?? library.filenames[0];
  return ['--extern', `${name ?? library.target.name.replaceAll('-', '_')}=${file}`];
}

/** Diagnostics quote dependencies, whose folders differ between machines and hold their versions. */
function placeholdersOf({ packages, workspace_root }: Metadata): Placeholder[] {
  const outside = packages.filter(({ manifest_path }) => !manifest_path.startsWith(workspace_root + path.sep));
  return [
    [workspace_root, '$WORKSPACE'],
    [realpathSync(workspace_root), '$WORKSPACE'],
    ...outside.map(({ name, manifest_path }): Placeholder => [path.dirname(manifest_path), `$CARGO/${name}`]),
  ];
}
