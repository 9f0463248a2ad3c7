import type { CheckOptions } from './options.js';

export interface CrateInput {
  /** The crate's root file, as diagnostics should name it. */
  readonly path: string;
  /** What is left out has rustc's default. */
  readonly options?: Partial<CheckOptions>;
}

/** The checker's only view of the outside world. */
export interface Loader {
  /** A file's text or bytes, or nothing if there is no such file. */
  readFile(path: string): string | Uint8Array | null | undefined;
  /** The source of the crate that `extern crate name` or `--extern name` means. */
  findCrate?(name: string): CrateInput | null | undefined;
  /** A variable for `env!` and `option_env!`. */
  readEnv?(name: string): string | null | undefined;
}
