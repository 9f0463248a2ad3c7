export { runEarlyLints } from './early/run.js';
