export { bodyOwnersOf, bodyResultsOf, checkBodies, hiddenTypeOf, inferredTypeOf, rootOwnerOf } from './queries.js';
export * from './results.js';
