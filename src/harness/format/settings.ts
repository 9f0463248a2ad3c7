import type { Kind } from '../result.js';
import type { Condition } from './conditions.js';
import type { Dialect } from './dialect.js';

export const MODES = ['check-fail', 'check-pass', 'build-fail', 'build-pass', 'run-fail', 'run-pass'] as const;
export type Mode = (typeof MODES)[number];

export type Rewrite = (text: string) => string;

export interface AuxiliaryRequest {
  /** Within the `auxiliary` folder. */
  readonly file: string;
  /** What `--extern` gets before its `=`: a name, perhaps after modifiers such as `priv:`. */
  readonly extern: string | null;
  readonly isProcMacro: boolean;
}

/** What a file's directives say for one revision. */
export interface Settings {
  mode: Mode | null;
  ignoresPass: boolean;
  failureStatus: number | null;
  edition: string | null;
  compileFlags: string[];
  runFlags: string[];
  /** `undefined` unsets a variable. */
  compileEnv: Record<string, string | undefined>;
  runEnv: Record<string, string | undefined>;
  auxiliaries: AuxiliaryRequest[];
  prefersDynamic: boolean;
  checksCfg: boolean;
  appliesFixes: boolean;
  onlyMachineApplicable: boolean;
  rewrites: { stderr: Rewrite[]; stdout: Rewrite[] };
  requiredPatterns: Pattern[];
  forbiddenPatterns: Pattern[];
  /** Errors with no place in the test file, as ui_test expects them. */
  errorsElsewhere: Pattern[];
  checksRunOutput: boolean;
  checksStderr: boolean;
  checksStdout: boolean;
  stderrPerBitwidth: boolean;
  optionalKinds: Kind[];
  lowestRequiredKind: Kind | null;
  conditions: Condition[];
}

export interface Pattern {
  /** As written in the test. */
  readonly text: string;
  readonly regex: RegExp | null;
}

export function occursIn(pattern: Pattern, text: string): boolean {
  return pattern.regex ? text.search(pattern.regex) >= 0 : text.includes(pattern.text);
}

export function defaultSettings(dialect: Dialect): Settings {
  return {
    mode: null,
    ignoresPass: false,
    failureStatus: null,
    edition: null,
    compileFlags: [],
    runFlags: [],
    compileEnv: {},
    runEnv: {},
    auxiliaries: [],
    prefersDynamic: true,
    checksCfg: true,
    appliesFixes: dialect.name === 'ui_test',
    onlyMachineApplicable: false,
    rewrites: { stderr: [], stdout: [] },
    requiredPatterns: [],
    forbiddenPatterns: [],
    errorsElsewhere: [],
    checksRunOutput: false,
    checksStderr: true,
    checksStdout: true,
    stderrPerBitwidth: false,
    optionalKinds: [],
    lowestRequiredKind: null,
    conditions: [],
  };
}
