export { Evaluator } from './evaluator.js';
export type { Console } from './runtime.js';

export { checkTransmutes } from './transmutes.js';
