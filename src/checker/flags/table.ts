import type { Cfg, LintLevel } from '../session/options.js';
import { EDITIONS } from '../session/options.js';
import { applyCodegenOption, applyUnstableOption } from './compiler-options.js';
import { FlagError, type FlagState, oneOf } from './state.js';

interface Flag {
  readonly takesValue: boolean;
  readonly apply: (state: FlagState, value: string, name: string) => void;
}

const MODELLED_TARGET = 'x86_64-unknown-linux-gnu';
const CRATE_TYPES = ['bin', 'lib', 'rlib', 'dylib', 'cdylib', 'staticlib', 'proc-macro'] as const;
const JSON_OPTIONS = [
  'diagnostic-short',
  'diagnostic-unicode',
  'diagnostic-rendered-ansi',
  'artifacts',
  'future-incompat',
];
const IDENTIFIER = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;

const withValue = (apply: Flag['apply']): Flag => ({ takesValue: true, apply });
const withoutValue = (apply: Flag['apply']): Flag => ({ takesValue: false, apply });

const set = <Key extends keyof FlagState['options']>(
  key: Key,
  read: (value: string, name: string) => FlagState['options'][Key],
): Flag =>
  withValue(({ options }, value, name) => {
    options[key] = read(value, name);
  });

const turnOn = (key: 'test' | 'suggestImpls'): Flag =>
  withoutValue(({ options }) => {
    options[key] = true;
  });

const lintLevel = (level: LintLevel): Flag =>
  withValue(({ options }, value) => {
    options.lints = [...options.lints, { level, name: value.replaceAll('-', '_') }];
  });

/** For flags about the files that rustc writes. */
const withoutEffect: Flag['apply'] = () => {};

const notModelled: Flag['apply'] = (state, value, name) => {
  state.unsupported ??= `${name} ${value}`.trimEnd();
};

function addCrateTypes({ options }: FlagState, value: string, name: string): void {
  options.crateTypes = options.crateTypes.concat(value.split(',').map((type) => oneOf(CRATE_TYPES, type, name)));
}

function addCfg({ options }: FlagState, value: string): void {
  options.cfg = [...options.cfg, parseCfg(value)];
}

function parseCfg(text: string): Cfg {
  const match = /^\s*(?:r#)?([^\s=]+)\s*(?:=\s*"((?:[^"\\]|\\["\\])*)"\s*)?$/.exec(text);
  if (!match || !IDENTIFIER.test(match[1])) {
    throw new FlagError(`invalid \`--cfg\` argument \`${text}\`: expected \`key\` or \`key="value"\``);
  }
  return { name: match[1], value: match[2]?.replace(/\\(.)/g, '$1') ?? null };
}

function addCheckCfg({ options }: FlagState, value: string): void {
  if (!/^\s*cfg\s*\(.*\)\s*$/s.test(value)) {
    throw new FlagError(`invalid \`--check-cfg\` argument \`${value}\`: expected \`cfg(name, values("value"))\``);
  }
  options.checkCfg = [...options.checkCfg, value];
}

function addExtern(state: FlagState, value: string, name: string): void {
  // A path names a compiled crate, and the checker reads only source.
  if (/[=:]/.test(value)) notModelled(state, value, name);
  else state.options.externs = [...state.options.externs, readCrateName(value, name)];
}

function readCrateName(value: string, flag: string): string {
  if (/^[\p{L}\p{N}_]+$/u.test(value)) return value;
  throw new FlagError(`\`${flag}\` needs a name of letters, digits and \`_\`, not \`${value}\``);
}

function setErrorFormat({ output }: FlagState, value: string, name: string): void {
  output.errorFormat = oneOf(['human', 'human-unicode', 'short', 'json', 'pretty-json'], value, name);
}

function setColor({ output }: FlagState, value: string, name: string): void {
  output.color = oneOf(['auto', 'always', 'never'], value, name);
}

function addJsonOptions({ output }: FlagState, value: string, name: string): void {
  output.json = output.json.concat(value.split(',').map((option) => oneOf(JSON_OPTIONS, option, name)));
}

function setWidth({ options, output }: FlagState, value: string, name: string): void {
  if (!/^\d+$/.test(value)) throw new FlagError(`\`${name}\` must be a whole number, not \`${value}\``);
  options.diagnosticWidth = output.width = Number(value);
}

function setTarget(state: FlagState, value: string, name: string): void {
  if (value !== MODELLED_TARGET) notModelled(state, value, name);
}

/** Each row has a flag's names, apart by spaces. */
function addListings({ output }: FlagState, kinds: string): void {
  const asked = kinds.split(',');
  output.listings = [
    ...output.listings,
    ...(['mir', 'match-tree', 'match-tree-dot'] as const).filter((kind) => asked.includes(kind)),
  ];
}

const ROWS: readonly (readonly [string, Flag])[] = [
  ['--edition', set('edition', (value, name) => oneOf(EDITIONS, value, name))],
  ['--crate-name', set('crateName', readCrateName)],
  ['--crate-type', withValue(addCrateTypes)],
  ['--cfg', withValue(addCfg)],
  ['--check-cfg', withValue(addCheckCfg)],
  ['--extern', withValue(addExtern)],
  ['--target', withValue(setTarget)],
  ['--test', turnOn('test')],
  ['--suggest-impls', turnOn('suggestImpls')],
  ['-A --allow', lintLevel('allow')],
  ['-W --warn', lintLevel('warn')],
  ['--force-warn', lintLevel('force-warn')],
  ['-D --deny', lintLevel('deny')],
  ['-F --forbid', lintLevel('forbid')],
  ['--cap-lints', set('capLints', (value, name) => oneOf(['allow', 'warn', 'deny', 'forbid'], value, name))],
  ['--error-format', withValue(setErrorFormat)],
  ['--color', withValue(setColor)],
  ['--json', withValue(addJsonOptions)],
  ['--diagnostic-width', withValue(setWidth)],
  ['-C --codegen', withValue(applyCodegenOption)],
  ['-O', withoutValue((state) => applyCodegenOption(state, 'opt-level=3'))],
  ['-Z', withValue(applyUnstableOption)],
  ['--emit', withValue(addListings)],
  ['--out-dir -o -L', withValue(withoutEffect)],
  ['-g', withoutValue(withoutEffect)],
  ['-l --explain --print --sysroot --env-set --remap-path-prefix --remap-path-scope', withValue(notModelled)],
  ['-v --verbose', withoutValue(notModelled)],
];

export const FLAGS: ReadonlyMap<string, Flag> = new Map(
  ROWS.flatMap(([names, flag]) => names.split(' ').map((name) => [name, flag] as const)),
);
