import path from 'node:path';
import type { Kind } from '../result.js';
import { parseKind, parseUiTestPattern } from './annotations.js';
import { type Target, wordsOf } from './conditions.js';
import type { Dialect } from './dialect.js';
import { BadValue } from './mistakes.js';
import { parseRegex, rewriteWith } from './regex.js';
import { MODES, type Mode, type Rewrite, type Settings } from './settings.js';

export interface Rule {
  /** Text after a directive that takes no value is a comment. */
  readonly takesValue: boolean;
  apply(settings: Settings, value: string): unknown;
}
type Rules = Readonly<Record<string, Rule>>;

const flag = (changes: Partial<Settings>): Rule => ({
  takesValue: false,
  apply: (settings) => Object.assign(settings, changes),
});
const valued = (apply: Rule['apply']): Rule => ({ takesValue: true, apply });
const noEffect = valued(() => {});

const mode = (name: Mode, changes: Partial<Settings> = {}): Rule => ({
  takesValue: false,
  apply(settings) {
    if (settings.mode !== null && settings.mode !== name) {
      throw new BadValue(`\`${name}\` conflicts with \`${settings.mode}\``);
    }
    Object.assign(settings, changes, { mode: name });
  },
});

const rewrite = (stream: 'stderr' | 'stdout'): Rule =>
  valued((settings, value) => settings.rewrites[stream].push(parseRewrite(value)));
const compileEnv = valued((settings, value) => Object.assign(settings.compileEnv, parseVariable(value)));
const failureStatus = valued((settings, value) => Object.assign(settings, { failureStatus: parseStatus(value) }));
const edition = valued((settings, value) => Object.assign(settings, { edition: parseEdition(value) }));

const SHARED: Rules = {
  // Revisions are read before the rest, since they decide which of the rest apply.
  revisions: noEffect,
  'check-pass': mode('check-pass'),
  'compile-flags': valued((settings, value) => settings.compileFlags.push(...splitFlags(value))),
};

const OUTPUT_CHECKS: Rules = {
  'check-fail': mode('check-fail'),
  'failure-status': failureStatus,
  'unused-revision-names': noEffect,
  'normalize-stderr': rewrite('stderr'),
  'normalize-stdout': rewrite('stdout'),
  'error-pattern': valued((settings, text) => settings.requiredPatterns.push({ text, regex: null })),
  'regex-error-pattern': valued((settings, text) => settings.requiredPatterns.push({ text, regex: parseRegex(text) })),
  'forbid-output': valued((settings, text) => settings.forbiddenPatterns.push({ text, regex: null })),
  'dont-check-compiler-stderr': flag({ checksStderr: false }),
  'dont-check-compiler-stdout': flag({ checksStdout: false }),
  'dont-require-annotations': valued((settings, value) => settings.optionalKinds.push(requireKind(value))),
};

const COMPILETEST_RULES: Rules = {
  ...SHARED,
  ...OUTPUT_CHECKS,
  ...Object.fromEntries(MODES.map((name) => [name, mode(name)])),
  edition,
  'ignore-pass': flag({ ignoresPass: true }),
  'run-flags': valued((settings, value) => settings.runFlags.push(...splitFlags(value))),
  'rustc-env': compileEnv,
  'exec-env': valued((settings, value) => Object.assign(settings.runEnv, parseVariable(value))),
  'unset-rustc-env': valued((settings, name) => Object.assign(settings.compileEnv, { [name]: undefined })),
  'unset-exec-env': valued((settings, name) => Object.assign(settings.runEnv, { [name]: undefined })),
  'aux-build': valued((settings, file) => settings.auxiliaries.push({ file, extern: null, isProcMacro: false })),
  'aux-crate': valued((settings, value) => {
    const [, extern, file] = /^([^=]+?)\s*=\s*(.+)$/.exec(value) ?? [];
    if (!file) throw new BadValue('expected `name=file.rs`');
    settings.auxiliaries.push({ file, extern, isProcMacro: false });
  }),
  'proc-macro': valued((settings, file) =>
    settings.auxiliaries.push({ file, extern: crateNameOf(file), isProcMacro: true }),
  ),
  'no-prefer-dynamic': flag({ prefersDynamic: false }),
  'force-host': flag({}),
  'run-rustfix': flag({ appliesFixes: true }),
  'rustfix-only-machine-applicable': flag({ onlyMachineApplicable: true }),
  'check-run-results': flag({ checksRunOutput: true }),
  'stderr-per-bitwidth': flag({ stderrPerBitwidth: true }),
  'no-auto-check-cfg': flag({ checksCfg: false }),
  'known-bug': valued((settings) => settings.optionalKinds.push('error', 'warning')),
  reference: noEffect,
};

const UI_TEST_RULES: Rules = {
  ...SHARED,
  edition,
  run: mode('run-pass', { checksRunOutput: true }),
  'exit-status': failureStatus,
  'rustc-env': compileEnv,
  'aux-build': valued((settings, value) => {
    const [file, kind] = value.split(':');
    settings.auxiliaries.push({ file, extern: crateNameOf(file), isProcMacro: kind === 'proc-macro' });
  }),
  'no-rustfix': flag({ appliesFixes: false }),
  'stderr-per-bitwidth': flag({ stderrPerBitwidth: true }),
  'normalize-stderr-test': rewrite('stderr'),
  'normalize-stdout-test': rewrite('stdout'),
  'error-in-other-file': valued((settings, value) => settings.errorsElsewhere.push(parseUiTestPattern(value))),
  'require-annotations-for-level': valued((settings, value) =>
    Object.assign(settings, { lowestRequiredKind: requireKind(value) }),
  ),
  ...targetRules('target', (target, word) => target.triple.includes(word)),
  ...targetRules('host', (target, word) => target.triple.includes(word)),
  ...targetRules('bitwidth', (target, word) => target.bits === word),
};

const RULES: Readonly<Record<Dialect['name'], Rules>> = {
  compiletest: COMPILETEST_RULES,
  ui_test: UI_TEST_RULES,
  plain: { ...SHARED, ...OUTPUT_CHECKS, 'compile-env': compileEnv },
};

export function rulesOf(dialect: Dialect): Rules {
  return RULES[dialect.name];
}

/** The name that rustc gives a crate when nothing else names it. */
export function crateNameOf(file: string): string {
  return path.parse(file).name.replace(/[^\p{L}\p{N}_]/gu, '_');
}

function targetRules(subject: string, matches: (target: Target, word: string) => boolean): Rules {
  const rule = (verb: string): [string, Rule] => [
    `${verb}-${subject}`,
    valued((settings, value) =>
      settings.conditions.push({
        text: `${verb}-${subject}: ${value}`,
        allows: (target) => wordsOf(value).some((word) => matches(target, word)) === (verb === 'only'),
      }),
    ),
  ];
  return Object.fromEntries([rule('ignore'), rule('only')]);
}

function splitFlags(value: string): string[] {
  if (value.split("'").length % 2 === 0) throw new BadValue('a quote is not closed');
  return (value.match(/(?:'[^']*'|[^\s'])+/g) ?? []).map((word) => word.replaceAll("'", ''));
}

function parseVariable(value: string): Record<string, string> {
  const [name, ...rest] = value.split('=');
  if (name.trim() === '') throw new BadValue('expected `NAME=value`');
  return { [name.trim()]: rest.join('=') };
}

function parseEdition(value: string): string {
  const lowest = /^(2015|2018|2021|2024|future)(\s*\.\.\s*(20\d\d|future)?)?$/.exec(value)?.[1];
  if (!lowest) throw new BadValue('expected 2015, 2018, 2021, 2024 or a range such as `2018..2024`');
  return lowest;
}

function parseStatus(value: string): number {
  if (!/^\d+$/.test(value)) throw new BadValue('expected an exit status, such as 1');
  return Number(value);
}

function parseRewrite(value: string): Rewrite {
  const parts = /^"(.*?)"\s*->\s*"(.*)"$/.exec(value);
  if (!parts) throw new BadValue('expected `"regex" -> "replacement"`');
  return rewriteWith(parseRegex(parts[1]), parts[2]);
}

function requireKind(value: string): Kind {
  const kind = parseKind(value.split(/\s/)[0]);
  if (!kind) throw new BadValue('expected ERROR, WARN, NOTE, HELP, SUGGESTION or RAW');
  return kind;
}
