export { checkItems } from './check.js';

export { hasFiniteSize, inlineTypes } from './data/recursion.js';
export { fieldsOf, isTypeNode, writtenTypeOf } from './syntax.js';
