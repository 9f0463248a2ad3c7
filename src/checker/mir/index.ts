export * from './body.js';
export { bodyOf, environmentOf } from './build/bodies.js';
export { applyOperator, applyUnaryOperator, type Operator } from './build/operators.js';
export { isLiteral, obeysConstRules } from './const-rules/index.js';
export { Graph, Scope } from './graph.js';
export { flagsUnder, type MovePath, MovePaths } from './move-paths.js';
export { type Listing, printCrate } from './print/index.js';
