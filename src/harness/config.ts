import type { Diagnostic } from '../diagnostics/diagnostic.js';

/** What `spanwise.config.js` exports. Its paths are relative to its own folder. */
export interface Config {
  /** The folder of the tests. Default `ui-tests`. */
  readonly root?: string;
  /** Globs, within `root`, that match the tests; a leading `!` leaves files out. Default: every `.rs` file. */
  readonly files?: string | readonly string[];
  /** Default `builtin`, or `rustc` when `cargo` is given. */
  readonly driver?: DriverName | CommandDriver | FunctionDriver;
  /** What starts a line comment in the tests of your own driver. Default `//`. */
  readonly comment?: string;
  /** With `false`, errors and warnings need no annotation, as in trybuild. Those that are written must still hold. */
  readonly requireAnnotations?: boolean;
  /** Applied to all output, after the built-in steps and before a test's own rules. */
  readonly normalize?: readonly Normalizer[];
  /** Passed to the compiler for every test, before the test's own. */
  readonly flags?: readonly string[];
  /** For Rust tests that name no edition. */
  readonly edition?: 2015 | 2018 | 2021 | 2024;
  /** The program that the `rustc` or `clippy` driver runs, in place of the one on `PATH`. */
  readonly compiler?: string;
  /** A `Cargo.toml`. Its library and its dependencies are built once, and every test can use them. */
  readonly cargo?: string;
  /** Seconds for each test. Default 60. */
  readonly timeout?: number;
  /** How many tests run at once. Default: one for each core. */
  readonly jobs?: number;
  /** Under `--watch`, a change in these files or folders reruns every test. */
  readonly watch?: readonly string[];
}

export const DRIVER_NAMES = ['builtin', 'rustc', 'clippy'] as const;
export type DriverName = (typeof DRIVER_NAMES)[number];

/** A function, or what to replace everywhere and with what, as for `String.prototype.replaceAll`. */
export type Normalizer = ((text: string) => string) | readonly [pattern: RegExp | string, replacement: string];

/** One revision of one test, as your driver sees it. */
export interface TestInput {
  /** Absolute. */
  readonly path: string;
  readonly source: string;
  readonly revision: string | null;
  /** The config's `flags`, then the test's `compile-flags`. */
  readonly flags: readonly string[];
  /** An empty folder for this test alone, removed after it. */
  readonly scratch: string;
}

export interface CompilerOutput {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** A diagnostic, as far as annotations are concerned. */
export interface ParsedDiagnostic {
  readonly level: 'error' | 'warning' | 'note' | 'help';
  readonly message: string;
  /** Default: the test file. */
  readonly file?: string;
  readonly line?: number | null;
  readonly code?: string | null;
}

export const PARSER_NAMES = ['gnu', 'rustc', 'tsc', 'sarif'] as const;
export type ParserName = (typeof PARSER_NAMES)[number];

/** How diagnostics are found in output. `gnu` is `file:line:col: level: message`. */
export type Parser = ParserName | ((output: CompilerOutput, test: TestInput) => readonly ParsedDiagnostic[]);

export interface CommandDriver {
  /** A program and its arguments. The flags and the test's path follow an array; a function places them itself. */
  readonly command: readonly string[] | ((test: TestInput) => readonly string[]);
  readonly env?: Readonly<Record<string, string>>;
  /** Default `gnu`. */
  readonly parse?: Parser;
}

export type FunctionOutput = readonly Diagnostic[] | (Partial<CompilerOutput> & Pick<CompilerOutput, 'status'>);

export interface FunctionDriver {
  /** Gives diagnostics, which are rendered as rustc would, or the output that a command would have had. */
  compile(test: TestInput): FunctionOutput | Promise<FunctionOutput>;
  /** Default `gnu`. */
  readonly parse?: Parser;
}

/** Gives a config its type, so that an editor can complete and check it. */
export function defineConfig(config: Config): Config {
  return config;
}
