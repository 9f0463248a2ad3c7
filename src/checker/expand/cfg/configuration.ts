import type { Session } from '../../session/session.js';
import { TARGET_CFG, WELL_KNOWN_CFG } from './target.js';

export type ExpectedValues = readonly (string | null)[] | 'any';

/** What `--check-cfg` says that conditions may use. */
export interface Expectations {
  readonly values: ReadonlyMap<string, ExpectedValues>;
  /** The names that the flags add to rustc's own. */
  readonly declared: readonly string[];
  /** With `cfg(any())`, only values are checked. */
  readonly anyName: boolean;
}

/** The names and values that are set for a crate. */
export class Configuration {
  readonly session: Session;
  #expectations: Expectations | null = null;

  constructor(session: Session) {
    this.session = session;
  }

  isSet(name: string, value: string | null): boolean {
    const { options } = this.session;
    if (options.cfg.some((cfg) => cfg.name === name && cfg.value === value)) return true;
    if (value === null) {
      if (name === 'test') return options.test;
      if (name === 'debug_assertions' || name === 'ub_checks') return options.debugAssertions;
      if (name === 'overflow_checks') return options.overflowChecks;
      if (name === 'proc_macro') return options.crateTypes.includes('proc-macro');
    }
    return TARGET_CFG.get(name)?.includes(value) ?? false;
  }

  /** `null` if conditions are not checked. */
  get expectations(): Expectations | null {
    const { checkCfg } = this.session.options;
    if (checkCfg.length > 0) this.#expectations ??= readExpectations(checkCfg);
    return this.#expectations;
  }
}

function readExpectations(flags: readonly string[]): Expectations {
  const values = new Map(WELL_KNOWN_CFG);
  let anyName = false;
  for (const flag of flags) {
    const [, names = '', list] = /^\s*cfg\s*\((.*?)(?:\bvalues\s*\((.*)\)\s*,?\s*)?\)\s*$/s.exec(flag) ?? [];
    if (/\bany\s*\(/.test(names)) anyName = true;
    else
      for (const name of names.replaceAll('r#', '').match(/[^\s,]+/g) ?? [])
        values.set(name, merged(values.get(name) ?? [], readValues(list)));
  }
  return { values, declared: [...values.keys()].filter((name) => !WELL_KNOWN_CFG.has(name)), anyName };
}

function readValues(list: string | undefined): ExpectedValues {
  if (list === undefined) return [null];
  const items = [...list.matchAll(/"((?:[^"\\]|\\.)*)"|(any|none)\s*\(/g)];
  return items.some(([, , word]) => word === 'any') ? 'any' : items.map(([, text]) => text ?? null);
}

function merged(a: ExpectedValues, b: ExpectedValues): ExpectedValues {
  return a === 'any' || b === 'any' ? 'any' : [...new Set([...a, ...b])];
}
