export { Checker } from './checker.js';
export type { Console } from './eval/index.js';
export { type ParsedFlags, parseFlags } from './flags.js';
export type { CrateInput, Loader } from './session/loader.js';
export type { CheckOptions } from './session/options.js';
export type { CheckResult, RunResult } from './session/result.js';
