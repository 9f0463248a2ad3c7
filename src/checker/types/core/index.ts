// The representation of types, and what can be done with them without knowing any item.
export * from './binders.js';
export type * from './const.js';
export * from './fold.js';
export * from './instantiate.js';
export * from './integers.js';
export * from './interner.js';
export type * from './predicate.js';
export type * from './region.js';
export { isBinder, SharedTerms } from './table.js';
export * from './term.js';
export * from './type.js';
