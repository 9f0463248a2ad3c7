// What Cargo tells rustc about a package: flags, and variables for `env!`.

import path from 'node:path';
import type { Features } from './features.js';
import { holderOf, type Table, workspaceOf } from './manifest.js';
import type { Target } from './targets.js';

const LINT_LEVELS = ['allow', 'warn', 'deny', 'forbid'];
const TEXT_KEYS = ['description', 'homepage', 'repository', 'license', 'license-file', 'rust-version'];

/** The flags that all targets share. */
export function packageFlags(manifest: Table, { declared, enabled }: Features): string[] {
  const values = declared.map((name) => JSON.stringify(name)).join(', ');
  return [
    ...[...enabled].map((name) => `--cfg=feature=${JSON.stringify(name)}`),
    '--check-cfg=cfg(docsrs,test)',
    `--check-cfg=cfg(feature, values(${values}))`,
    ...lintFlags(manifest),
    ...profileFlags(workspaceOf(manifest) ?? manifest),
  ];
}

function lintFlags(manifest: Table): string[] {
  const own = manifest.table('lints');
  const shared = own.flag('workspace') ? workspaceOf(manifest)?.table('workspace') : manifest;
  if (!shared?.has('lints') && own.has('workspace'))
    throw own.fault('workspace', 'is set, but no workspace has `lints`');
  const table = (shared ?? manifest).table('lints').table('rust');
  const settings = table.keys.map((name) => {
    const details = table.hasTable(name) ? table.table(name) : null;
    const level = details ? details.text('level') : table.text(name);
    if (level === null || !LINT_LEVELS.includes(level))
      throw table.fault(name, `needs a level: ${LINT_LEVELS.join(', ')}`);
    const expected = (details?.texts('check-cfg') ?? []).map((spec) => `--check-cfg=${spec}`);
    return { name, priority: details?.number('priority') ?? 0, flags: [`--${level}=${name}`, ...expected] };
  });
  return settings.sort((a, b) => a.priority - b.priority || (a.name < b.name ? 1 : -1)).flatMap(({ flags }) => flags);
}

/** The settings of `[profile.dev]` that code can see through `cfg`. */
function profileFlags(root: Table): string[] {
  const profile = root.table('profile').table('dev');
  const switches = ['debug-assertions', 'overflow-checks'].map(
    (key) => `-C${key}=${profile.flag(key) === false ? 'off' : 'on'}`,
  );
  return [...switches, `-Cpanic=${profile.text('panic') ?? 'unwind'}`];
}

export function crateNameOf({ name }: Target): string {
  return name.replaceAll('-', '_');
}

export function packageVariables(manifest: Table): Record<string, string> {
  const text = (key: string): string => holderOf(manifest, key).text(key) ?? '';
  const version = text('version') || '0.0.0';
  const parts = /^(\d+)\.(\d+)\.(\d+)(?:-([^+]+))?(?:\+.+)?$/.exec(version);
  if (!parts) throw manifest.table('package').fault('version', `must look like \`1.2.3\`, not \`${version}\``);
  const readme = holderOf(manifest, 'readme').raw('readme');
  return {
    ...Object.fromEntries(TEXT_KEYS.map((key) => [`CARGO_PKG_${key.replace('-', '_').toUpperCase()}`, text(key)])),
    CARGO: 'cargo',
    CARGO_MANIFEST_DIR: manifest.folder,
    CARGO_MANIFEST_PATH: manifest.file,
    CARGO_PRIMARY_PACKAGE: '1',
    CARGO_PKG_NAME: text('name'),
    CARGO_PKG_AUTHORS: holderOf(manifest, 'authors').texts('authors')?.join(':') ?? '',
    CARGO_PKG_README: typeof readme === 'string' ? readme : '',
    CARGO_PKG_VERSION: version,
    CARGO_PKG_VERSION_MAJOR: parts[1],
    CARGO_PKG_VERSION_MINOR: parts[2],
    CARGO_PKG_VERSION_PATCH: parts[3],
    CARGO_PKG_VERSION_PRE: parts[4] ?? '',
  };
}

export function targetVariables(manifest: Table, target: Target, all: readonly Target[]): Record<string, string> {
  const own = { CARGO_CRATE_NAME: crateNameOf(target) };
  if (target.kind === 'lib') return own;
  if (target.kind === 'bin' || target.kind === 'example') return { ...own, CARGO_BIN_NAME: target.name };
  const built = (...steps: string[]): string => path.join(manifest.folder, 'target', ...steps);
  const programs = all
    .filter(({ kind }) => kind === 'bin')
    .map(({ name }) => [`CARGO_BIN_EXE_${name}`, built('debug', name)]);
  return { ...own, ...Object.fromEntries(programs), CARGO_TARGET_TMPDIR: built('tmp') };
}
