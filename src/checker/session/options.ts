export type Edition = 2015 | 2018 | 2021 | 2024;
export const EDITIONS: readonly Edition[] = [2015, 2018, 2021, 2024];
export type CrateType = 'bin' | 'lib' | 'rlib' | 'dylib' | 'cdylib' | 'staticlib' | 'proc-macro';
export type LintLevel = 'allow' | 'expect' | 'warn' | 'force-warn' | 'deny' | 'forbid';

export interface Cfg {
  readonly name: string;
  readonly value: string | null;
}

export interface LintFlag {
  readonly level: LintLevel;
  /** A lint or a group, with `_` for `-`. */
  readonly name: string;
}

/** What rustc's flags say about one crate. */
export interface CheckOptions {
  readonly edition: Edition;
  readonly crateName: string | null;
  /** Empty unless a flag gave one: the crate's attributes decide then, and the default is `bin`. */
  readonly crateTypes: readonly CrateType[];
  /** Those of `--cfg`. The target's own are added during expansion. */
  readonly cfg: readonly Cfg[];
  /** The text of each `--check-cfg`. */
  readonly checkCfg: readonly string[];
  readonly test: boolean;
  /** In the order given: a later flag wins. */
  readonly lints: readonly LintFlag[];
  readonly capLints: LintLevel | null;
  /** The names that `--extern` puts in the extern prelude. */
  readonly externs: readonly string[];
  readonly debugAssertions: boolean;
  readonly overflowChecks: boolean;
  /** Some messages depend on the room they have: long types are shortened to fit. */
  readonly diagnosticWidth: number;
  readonly deduplicateDiagnostics: boolean;
  /** `-Z ui-testing`, under which messages leave out what changes between releases. */
  readonly uiTesting: boolean;
  readonly suggestImpls: boolean;
}

export const DEFAULT_OPTIONS: CheckOptions = {
  edition: 2015,
  crateName: null,
  crateTypes: [],
  cfg: [],
  checkCfg: [],
  test: false,
  lints: [],
  capLints: null,
  externs: [],
  debugAssertions: true,
  overflowChecks: true,
  diagnosticWidth: 140,
  deduplicateDiagnostics: true,
  uiTesting: false,
  suggestImpls: false,
};

/** Callers may have no types, and a wrong option would give wrong diagnostics with no sign of why. */
export function withDefaults(options: Partial<CheckOptions> = {}): CheckOptions {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_OPTIONS, name)) throw new TypeError(`unknown option \`${name}\``);
    const wanted = kindOf(DEFAULT_OPTIONS[name as keyof CheckOptions]);
    if (kindOf(value) !== wanted) throw new TypeError(`the option \`${name}\` must be ${wanted}`);
  }
  const all = { ...DEFAULT_OPTIONS, ...Object.fromEntries(given) };
  if (!EDITIONS.includes(all.edition))
    throw new TypeError(`the option \`edition\` must be one of ${EDITIONS.join(', ')}`);
  return all;
}

function kindOf(value: unknown): string {
  if (value === null || typeof value === 'string') return 'a string or null';
  return Array.isArray(value) ? 'an array' : `a ${typeof value}`;
}
