// The options of `-C` and `-Z`. There are hundreds, so one that is not listed here is unsupported, not wrong.
import { FlagError, type FlagState, oneOf } from './state.js';

/** These shape only the code that rustc generates. */
const CODEGEN_OPTIONS_WITHOUT_EFFECT = new Set([
  'codegen-units',
  'debuginfo',
  'embed-bitcode',
  'extra-filename',
  'incremental',
  'link-dead-code',
  'lto',
  'metadata',
  'prefer-dynamic',
  'rpath',
  'strip',
]);

const UNSTABLE_OPTIONS_WITHOUT_EFFECT = new Set([
  'inline-mir',
  'mir-opt-level',
  'threads',
  'translate-remapped-path-to-local-path',
  'unstable-options',
  'validate-mir',
]);

export function applyCodegenOption(state: FlagState, option: string): void {
  const [name, value] = splitOption(option);
  if (name === 'opt-level') state.optimized = oneOf([0, 1, 2, 3, 's', 'z'], value ?? '', '-C opt-level') !== 0;
  else if (name === 'debug-assertions') state.debugAssertions = readSwitch(name, value);
  else if (name === 'overflow-checks') state.overflowChecks = readSwitch(name, value);
  else if (name === 'panic' && value === 'unwind') return;
  else if (!CODEGEN_OPTIONS_WITHOUT_EFFECT.has(name)) state.unsupported ??= `-C ${option}`;
}

export function applyUnstableOption(state: FlagState, option: string): void {
  const [name, value] = splitOption(option);
  if (name === 'ui-testing') state.options.uiTesting = readSwitch(name, value);
  else if (name === 'deduplicate-diagnostics') state.options.deduplicateDiagnostics = readSwitch(name, value);
  else if (name === 'write-long-types-to-disk' && !readSwitch(name, value)) return;
  else if (!UNSTABLE_OPTIONS_WITHOUT_EFFECT.has(name)) state.unsupported ??= `-Z ${option}`;
}

function splitOption(option: string): [name: string, value: string | null] {
  const equals = option.indexOf('=');
  const name = equals < 0 ? option : option.slice(0, equals);
  return [name.replaceAll('_', '-'), equals < 0 ? null : option.slice(equals + 1)];
}

function readSwitch(name: string, value: string | null): boolean {
  if (value === null || ['y', 'yes', 'on', 'true'].includes(value)) return true;
  if (['n', 'no', 'off', 'false'].includes(value)) return false;
  throw new FlagError(`\`${name}\` must be yes or no, not \`${value}\``);
}
