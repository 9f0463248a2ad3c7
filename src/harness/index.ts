export {
  type CommandDriver,
  type CompilerOutput,
  type Config,
  defineConfig,
  type FunctionDriver,
  type ParsedDiagnostic,
  type TestInput,
} from './config.js';
export type { Failure, Status, SuiteResult, TestResult } from './result.js';
export { type RunOptions, runSuite } from './suite/run-suite.js';
