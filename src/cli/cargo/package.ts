// Plans the checks that `cargo check` would run on a package that depends on no other.

import path from 'node:path';
import type { Loader } from '../../checker/session/loader.js';
import type { NoVerdict } from '../../checker/session/result.js';
import { shownPath } from '../../harness/files.js';
import { UsageError } from '../../harness/usage-error.js';
import type { Plan, PlannedCrate } from '../check/request.js';
import { diskLoader, readFlags, readSourceText } from '../checking.js';
import { dependenciesIn, type FeatureChoice, type Features, resolveFeatures } from './features.js';
import { readManifest, type Table } from './manifest.js';
import { crateNameOf, packageFlags, packageVariables, targetVariables } from './settings.js';
import { isFile, type Target, targetsOf } from './targets.js';

export interface PackageRequest {
  readonly features: FeatureChoice;
  /** Tests, examples and benchmarks too. */
  readonly allTargets: boolean;
  /** rustc's flags, which win over the manifest's. */
  readonly flags: readonly string[];
}

interface Package {
  readonly manifest: Table;
  readonly targets: readonly Target[];
  readonly flags: readonly string[];
}

/** The crate types that another crate can link to. */
const LINKABLE = ['lib', 'rlib', 'dylib'];

export function readPackage(file: string, request: PackageRequest): Plan | NoVerdict {
  const manifest = readManifest(file);
  const name = nameOf(manifest);
  const features = resolveFeatures(manifest, request.features);
  const targets = targetsOf(manifest, name).filter(({ requiredFeatures }) =>
    requiredFeatures.every((feature) => features.enabled.has(feature)),
  );
  const obstacle = findObstacle(manifest, features, targets, request.allTargets);
  if (obstacle) return { outcome: 'unsupported', construct: obstacle, span: null };
  const flags = [...packageFlags(manifest, features), ...request.flags];
  const shared = readFlags(flags);
  return 'outcome' in shared ? shared : planTargets({ manifest, targets, flags }, request.allTargets);
}

function nameOf(manifest: Table): string {
  if (!manifest.has('package') && manifest.has('workspace')) {
    const members = manifest.table('workspace').texts('members') ?? [];
    const choice = members.length > 0 ? `: name one of its members (${members.join(', ')})` : '';
    throw new UsageError(`\`${shownPath(manifest.file)}\` is a workspace, not a package${choice}`);
  }
  const table = manifest.table('package');
  const name = table.text('name');
  if (name === null) throw table.fault('name', 'is missing');
  if (!/^[\p{L}\p{N}_-]+$/u.test(name)) throw table.fault('name', 'may have only letters, digits, `-` and `_`');
  return name;
}

function findObstacle(
  manifest: Table,
  features: Features,
  targets: readonly Target[],
  allTargets: boolean,
): string | null {
  const forTests = allTargets ? dependenciesIn(manifest, 'dev-dependencies').map(({ name }) => name) : [];
  const [dependency] = [...features.dependencies, ...forTests];
  if (dependency) return `the dependency \`${dependency}\`: only a package that needs no other can be checked`;
  const script = manifest.table('package').raw('build') ?? isFile(path.join(manifest.folder, 'build.rs'));
  if (script !== false) return 'a build script';
  return targets.some(({ crateTypes }) => crateTypes.includes('proc-macro')) ? 'a procedural macro crate' : null;
}

function planTargets(owner: Package, allTargets: boolean): Plan {
  const { manifest, targets } = owner;
  const library = targets.find(({ kind }) => kind === 'lib');
  const libraryCrate = library && planCrate(owner, library, [], null);
  const linkable = libraryCrate && library.crateTypes.some((type) => LINKABLE.includes(type)) ? libraryCrate : null;
  const plan = (target: Target, flags: readonly string[]): PlannedCrate =>
    planCrate(owner, target, flags, target === library ? null : linkable);
  const ofKind = (kind: Target['kind']): PlannedCrate[] =>
    targets.filter((target) => target.kind === kind).map((target) => plan(target, []));

  const main = [...(libraryCrate ? [{ ...libraryCrate, isLibrary: true }] : []), ...ofKind('bin')];
  const tested = targets.filter(({ isTested }) => isTested);
  const rest = [
    ...tested.map((target) => plan(target, [target.hasHarness ? '--test' : '--cfg=test'])),
    ...ofKind('example'),
  ];
  const crates = allTargets ? [...main, ...rest] : main;
  if (crates.length === 0)
    throw new UsageError(
      `\`${shownPath(manifest.file)}\` has nothing to check: no \`src/lib.rs\`, \`src/main.rs\` or \`[[bin]]\``,
    );
  // Fails early, and in plain words, on a root file that is missing or is not text.
  for (const { input } of crates) readSourceText(input.path, input.path);
  return { crates, bystanders: allTargets ? [] : rest };
}

function planCrate(
  owner: Package,
  target: Target,
  testFlags: readonly string[],
  library: PlannedCrate | null,
): PlannedCrate {
  const { manifest, targets } = owner;
  const libraryName = library?.input.options.crateName;
  const flags = readFlags([
    `--crate-name=${crateNameOf(target)}`,
    `--edition=${target.edition}`,
    ...(testFlags.length > 0 ? testFlags : target.crateTypes.map((type) => `--crate-type=${type}`)),
    ...(libraryName ? [`--extern=${libraryName}`] : []),
    ...owner.flags,
  ]);
  if ('outcome' in flags) throw new UsageError(`\`${target.name}\` is no valid name for a target`);
  const loader: Loader = {
    ...diskLoader({ ...packageVariables(manifest), ...targetVariables(manifest, target, targets) }),
    findCrate: (name) => (library && name === libraryName ? library.input : null),
  };
  return {
    input: { path: shownPath(target.file), options: flags.options },
    loader,
    output: flags.output,
    isLibrary: false,
  };
}
