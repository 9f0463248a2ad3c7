export type { EarlyContext } from './context.js';
export { runEarlyLints } from './early/run.js';
export { LateLints } from './late.js';
