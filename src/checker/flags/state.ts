import type { Listing } from '../mir/index.js';
import type { CheckOptions } from '../session/options.js';

/** What the flags say about printing. It changes no verdict. */
export interface OutputOptions {
  readonly errorFormat: 'human' | 'human-unicode' | 'short' | 'json' | 'pretty-json';
  readonly color: 'auto' | 'always' | 'never';
  /** That of `--diagnostic-width`, if given. */
  readonly width: number | null;
  /** The values of `--json`. */
  readonly json: readonly string[];
  /** The values of `--emit` that ask for a listing. rustc's others ask for files, and a check writes none. */
  readonly listings: readonly Listing[];
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** What the flags so far have said. */
export interface FlagState {
  readonly options: Mutable<CheckOptions>;
  readonly output: Mutable<OutputOptions>;
  optimized: boolean;
  debugAssertions: boolean | null;
  overflowChecks: boolean | null;
  /** The first flag that is not modelled. Parsing goes on, since wrong usage matters more. */
  unsupported: string | null;
}

/** Wrong usage. */
export class FlagError extends Error {}

export function oneOf<const Choice extends string | number>(
  choices: readonly Choice[],
  value: string,
  flag: string,
): Choice {
  const choice = choices.find((candidate) => String(candidate) === value);
  if (choice !== undefined) return choice;
  throw new FlagError(`\`${flag}\` must be one of ${choices.join(', ')}, not \`${value}\``);
}
