import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { Config, Normalizer } from '../config.js';
import { COMPILETEST, type Dialect, UI_TEST } from '../format/dialect.js';
import type { Rewrite } from '../format/settings.js';
import { DEFAULT_TIMEOUT_SECONDS } from '../limits.js';
import { UsageError } from '../usage-error.js';
import { checkConfig, findConfig, loadConfig } from './load-config.js';

/** Which tests to run, and how. What it shares with `Config` overrides the config file. */
export interface SuiteOptions extends Config {
  /** The config file. Default: `spanwise.config.js` in the working folder, if it is there. `false` means none. */
  readonly config?: string | false;
  /** Folders and files of tests. Default: `root`. */
  readonly paths?: readonly string[];
  /** Only tests whose path holds one of these run. */
  readonly filters?: readonly string[];
  /** `'2/3'` is the second of three parts of the suite. */
  readonly shard?: string;
  /** Only check the tests that would be built or run. */
  readonly pass?: 'check';
  /** Make the snapshots match the output. */
  readonly bless?: boolean;
}

export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** The options and the config file as one, with every default filled in and every path absolute. */
export interface Options {
  readonly configFile: string | null;
  /** Where your own commands run: the config's folder. */
  readonly folder: string;
  readonly root: string;
  readonly paths: readonly string[];
  readonly patterns: readonly string[];
  readonly filters: readonly string[];
  readonly shard: Shard | null;
  readonly driver: NonNullable<Config['driver']>;
  /** The module from which a worker can import the driver. */
  readonly driverFile: string | null;
  readonly dialect: Dialect;
  readonly requiresAnnotations: boolean;
  readonly rewrites: readonly Rewrite[];
  readonly flags: readonly string[];
  readonly edition: string | null;
  readonly compiler: string | null;
  readonly cargoManifest: string | null;
  readonly timeoutSeconds: number;
  readonly jobs: number;
  readonly watched: readonly string[];
  readonly onlyChecks: boolean;
  readonly bless: boolean;
}

/** A higher `configVersion` makes the config file load afresh. */
export async function resolveOptions(given: SuiteOptions, configVersion = 0): Promise<Options> {
  const { config: named, paths = [], filters = [], shard, pass, bless = false, ...overrides } = given;
  checkConfig(overrides, '');
  const configFile = named === undefined ? findConfig(process.cwd()) : named === false ? null : path.resolve(named);
  const folder = configFile === null ? process.cwd() : path.dirname(configFile);
  const fromFile = configFile === null ? {} : await loadConfig(configFile, configVersion);
  const config = { ...withAbsolutePaths(fromFile, folder), ...withAbsolutePaths(overrides, process.cwd()) };
  const driver = config.driver ?? (config.cargo || config.compiler ? 'rustc' : 'builtin');
  const root = config.root ?? path.join(folder, 'ui-tests');
  return {
    configFile,
    folder,
    root,
    paths: paths.length > 0 ? paths.map((file) => path.resolve(file)) : [root],
    patterns: [config.files ?? '**/*.rs'].flat(),
    filters,
    shard: shard === undefined ? null : parseShard(shard),
    driver,
    driverFile: overrides.driver === undefined ? configFile : null,
    dialect: dialectOf(driver, config.comment ?? '//'),
    requiresAnnotations: config.requireAnnotations ?? true,
    rewrites: (config.normalize ?? []).map(toRewrite),
    flags: config.flags ?? [],
    edition: config.edition === undefined ? null : String(config.edition),
    compiler: config.compiler ?? null,
    cargoManifest: config.cargo ?? null,
    timeoutSeconds: config.timeout ?? DEFAULT_TIMEOUT_SECONDS,
    jobs: config.jobs ?? availableParallelism(),
    watched: config.watch ?? [],
    onlyChecks: pass === 'check',
    bless,
  };
}

/** The flags that make `spanwise ui` run a test as these options do, as far as flags can. */
export function rerunFlagsOf({ config, driver, compiler, cargo, edition, pass, timeout }: SuiteOptions): string[] {
  return Object.entries({ config, driver, compiler, cargo, edition, pass, timeout }).flatMap(([name, value]) =>
    typeof value === 'string' || typeof value === 'number' ? [`--${name}`, String(value)] : [],
  );
}

/** Also drops what is `undefined`, which would otherwise override a value from the file. */
function withAbsolutePaths(config: Config, folder: string): Config {
  const resolve = (file: string | undefined): string | undefined => file && path.resolve(folder, file);
  const cargo = resolve(config.cargo);
  const resolved: Config = {
    ...config,
    root: resolve(config.root),
    cargo: cargo && statSync(cargo, { throwIfNoEntry: false })?.isDirectory() ? path.join(cargo, 'Cargo.toml') : cargo,
    // A bare name is looked up on PATH.
    compiler: /[/\\]/.test(config.compiler ?? '') ? resolve(config.compiler) : config.compiler,
    watch: config.watch?.map((file) => path.resolve(folder, file)),
  };
  return Object.fromEntries(Object.entries(resolved).filter(([, value]) => value !== undefined));
}

function dialectOf(driver: Options['driver'], comment: string): Dialect {
  if (typeof driver === 'object') return { name: 'plain', comment };
  return driver === 'clippy' ? UI_TEST : COMPILETEST;
}

function toRewrite(normalizer: Normalizer): Rewrite {
  if (typeof normalizer === 'function') {
    return (text) => {
      const rewritten = normalizer(text);
      if (typeof rewritten !== 'string') throw new UsageError('a function in `normalize` must return a string');
      return rewritten;
    };
  }
  const [pattern, replacement] = normalizer;
  const everywhere = typeof pattern === 'string' || pattern.global ? pattern : new RegExp(pattern, `${pattern.flags}g`);
  return (text) => text.replaceAll(everywhere, replacement);
}

function parseShard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`a shard is written \`i/n\`, with i from 1 to n, not \`${text}\``);
}
