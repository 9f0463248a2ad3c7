import { FlagError, type FlagState, type OutputOptions } from './flags/state.js';
import { FLAGS } from './flags/table.js';
import { type CheckOptions, DEFAULT_OPTIONS } from './session/options.js';

export type { OutputOptions };

export type ParsedFlags =
  | {
      readonly kind: 'flags';
      readonly options: CheckOptions;
      readonly output: OutputOptions;
      /** The arguments that are not flags. */
      readonly inputs: readonly string[];
    }
  | { readonly kind: 'usage-error'; readonly message: string }
  /** rustc takes the flag, and it could change the result, but the checker does not model it. */
  | { readonly kind: 'unsupported'; readonly construct: string };

/** Reads rustc's flags, from a command line or from `//@ compile-flags`. Of two that disagree, the later wins. */
export function parseFlags(args: readonly string[]): ParsedFlags {
  const state: FlagState = {
    options: { ...DEFAULT_OPTIONS },
    output: { errorFormat: 'human', color: 'auto', width: null, json: [], listings: [] },
    optimized: false,
    debugAssertions: null,
    overflowChecks: null,
    unsupported: null,
  };
  try {
    const inputs = applyFlags(state, args);
    if (state.unsupported !== null) return { kind: 'unsupported', construct: `the flag \`${state.unsupported}\`` };
    const debugAssertions = state.debugAssertions ?? !state.optimized;
    const options = { ...state.options, debugAssertions, overflowChecks: state.overflowChecks ?? debugAssertions };
    return { kind: 'flags', options, output: state.output, inputs };
  } catch (fault) {
    if (fault instanceof FlagError) return { kind: 'usage-error', message: fault.message };
    throw fault;
  }
}

/** Returns the arguments that are left over. */
function applyFlags(state: FlagState, args: readonly string[]): string[] {
  const inputs: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    if (argument === '--') return inputs.concat(args.slice(index + 1));
    if (argument === '-' || !argument.startsWith('-')) {
      inputs.push(argument);
      continue;
    }
    const [name, joined] = splitFlag(argument);
    const flag = FLAGS.get(name);
    if (!flag) throw new FlagError(`unknown flag \`${name}\``);
    if (!flag.takesValue && joined !== null) throw new FlagError(`\`${name}\` takes no value`);
    const value = flag.takesValue ? (joined ?? args.at(++index)) : '';
    if (value === undefined) throw new FlagError(`\`${name}\` needs a value`);
    flag.apply(state, value, name);
  }
  return inputs;
}

/** Splits `--name=value` and `-Xvalue`. */
function splitFlag(argument: string): [name: string, value: string | null] {
  if (!argument.startsWith('--')) return [argument.slice(0, 2), argument.slice(2) || null];
  const equals = argument.indexOf('=');
  return equals < 0 ? [argument, null] : [argument.slice(0, equals), argument.slice(equals + 1)];
}
