export { fieldIndexAt } from './patterns/sequences.js';
export {
  bodyOwnersOf,
  bodyResultsOf,
  checkBodies,
  finishedResultsOf,
  hiddenTypeOf,
  inferredTypeOf,
  rootOwnerOf,
} from './queries.js';
export { checkRecursiveFutures } from './recursive-futures.js';
export * from './results.js';
