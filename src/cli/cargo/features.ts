// Which features of a package are on, and which dependencies that brings in.

import { UsageError } from '../../harness/usage-error.js';
import type { Table } from './manifest.js';

export interface FeatureChoice {
  readonly named: readonly string[];
  readonly all: boolean;
  readonly defaults: boolean;
}

export interface Features {
  readonly declared: readonly string[];
  readonly enabled: ReadonlySet<string>;
  /** The dependencies that the build needs. */
  readonly dependencies: readonly string[];
}

export function resolveFeatures(manifest: Table, { named, all, defaults }: FeatureChoice): Features {
  const dependencies = dependenciesIn(manifest, 'dependencies');
  const optional = dependencies.filter(({ isOptional }) => isOptional).map(({ name }) => name);
  const table = manifest.table('features');
  const graph = new Map(table.keys.map((name) => [name, table.texts(name) ?? []]));
  // An optional dependency is a feature too, unless some feature names it with `dep:`.
  const mentions = [...graph.values()].flat();
  for (const name of optional) if (!mentions.includes(`dep:${name}`)) graph.set(name, [`dep:${name}`]);

  const unknown = named.find((name) => !graph.has(name));
  if (unknown !== undefined) throw new UsageError(`the package has no feature \`${unknown}\``);
  const enabled = new Set(all ? graph.keys() : defaults && graph.has('default') ? ['default', ...named] : named);
  const needed = dependencies.filter(({ isOptional }) => !isOptional).map(({ name }) => name);
  for (const feature of enabled) {
    for (const entry of graph.get(feature) ?? []) {
      if (graph.has(entry)) enabled.add(entry);
      else if (!/^dep:|\//.test(entry)) throw table.fault(feature, `names \`${entry}\`, which is no feature`);
      else if (!entry.includes('?/')) needed.push(entry.replace(/^dep:|\/.*/g, ''));
    }
  }
  return { declared: [...graph.keys()].sort(), enabled, dependencies: needed };
}

/** Those for every platform count, as nothing here decides which platform is meant. */
export function dependenciesIn(manifest: Table, section: string): { name: string; isOptional: boolean }[] {
  const platforms = manifest.table('target');
  return [manifest, ...platforms.keys.map((key) => platforms.table(key))].flatMap((holder) => {
    const table = holder.table(section);
    return table.keys.map((name) => ({
      name,
      isOptional: table.hasTable(name) && table.table(name).flag('optional') === true,
    }));
  });
}
