export { checkItems } from './check.js';

export { hasFiniteSize } from './data/recursion.js';
export { reprNumber } from './data/representation.js';
export { fieldsOf, isTypeNode, writtenTypeOf } from './syntax.js';
