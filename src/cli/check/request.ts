// Turns the arguments of `spanwise check` into the crates to check.

import { statSync } from 'node:fs';
import path from 'node:path';
import type { NoVerdict } from '../../checker/session/result.js';
import { UsageError } from '../../harness/usage-error.js';
import type { FeatureChoice } from '../cargo/features.js';
import { findManifest, MANIFEST_NAME } from '../cargo/manifest.js';
import { readPackage } from '../cargo/package.js';
import { type Invocation, readFlags, readInvocation } from '../checking.js';

export interface PlannedCrate extends Invocation {
  /** The crates after it cannot be checked unless this one is accepted. */
  readonly isLibrary: boolean;
}

export interface Plan {
  readonly crates: readonly PlannedCrate[];
  /** Other builds of the same files, such as their tests. They are not reported, but a fix must not break them. */
  readonly bystanders: readonly Invocation[];
}

export interface Request extends Plan {
  readonly fix: boolean;
}

const SWITCHES = ['--fix', '--all-targets', '--all-features', '--no-default-features'];
const SET_BY_MANIFEST = /^--(edition|crate-type|crate-name|extern|test)(=|$)/;

export function readRequest(all: readonly string[]): Request | NoVerdict {
  const { switches, features, rest } = splitArguments(all);
  const flags = readFlags(rest);
  if ('outcome' in flags) return flags;
  const fix = switches.delete('--fix');
  const manifest = manifestNamedBy(flags.inputs);
  if (manifest === null) {
    const [stray] = features.length > 0 ? ['--features'] : switches;
    if (stray) throw new UsageError(`\`${stray}\` needs a Cargo package, not a single file`);
    if (fix && flags.inputs[0] === '-')
      throw new UsageError('`--fix` needs a file to write to, so it cannot read stdin');
    const plan = planFile(rest);
    return 'outcome' in plan ? plan : { ...plan, fix };
  }
  const stray = rest.map((arg) => SET_BY_MANIFEST.exec(arg)?.[1]).find(Boolean);
  if (stray === 'test') throw new UsageError('to check the tests of a package, use `--all-targets`');
  if (stray) throw new UsageError(`\`--${stray}\` cannot be used on a package, whose ${MANIFEST_NAME} decides it`);
  const choice: FeatureChoice = {
    named: features,
    all: switches.has('--all-features'),
    defaults: !switches.has('--no-default-features'),
  };
  const plan = readPackage(manifest, { features: choice, allTargets: switches.has('--all-targets'), flags: rest });
  return 'outcome' in plan ? plan : { ...plan, fix };
}

/** Sets aside the flags that are not rustc's. */
function splitArguments(all: readonly string[]): { switches: Set<string>; features: string[]; rest: string[] } {
  const switches = new Set<string>();
  const features: string[] = [];
  const rest: string[] = [];
  for (let index = 0; index < all.length; index++) {
    const arg = all[index];
    if (arg === '--') return { switches, features, rest: rest.concat(all.slice(index)) };
    if (SWITCHES.includes(arg)) switches.add(arg);
    else if (/^--features(=|$)/.test(arg)) {
      const list = arg.includes('=') ? arg.slice(arg.indexOf('=') + 1) : all.at(++index);
      if (list === undefined) throw new UsageError('`--features` needs a value');
      features.push(...list.split(/[\s,]+/).filter(Boolean));
    } else rest.push(arg);
  }
  return { switches, features, rest };
}

function manifestNamedBy(inputs: readonly string[]): string | null {
  if (inputs.length === 0) {
    const nearest = findManifest(process.cwd());
    if (nearest) return nearest;
    throw new UsageError(`no input file was given, and there is no ${MANIFEST_NAME} in this folder or above it`);
  }
  if (inputs.length > 1) return null;
  if (path.extname(inputs[0]) === '.toml') return path.resolve(inputs[0]);
  return isFolder(inputs[0]) ? path.resolve(inputs[0], MANIFEST_NAME) : null;
}

function isFolder(name: string): boolean {
  try {
    return statSync(name).isDirectory();
  } catch {
    return false;
  }
}

function planFile(args: readonly string[]): Plan | NoVerdict {
  const invocation = readInvocation(args);
  if ('outcome' in invocation) return invocation;
  const { input } = invocation;
  const otherBuild = { ...input, options: { ...input.options, test: !input.options.test } };
  return { crates: [{ ...invocation, isLibrary: false }], bystanders: [{ ...invocation, input: otherBuild }] };
}
