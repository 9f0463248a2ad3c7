export { checkItems } from './check.js';

export { checkDropsAreFinite, hasFiniteSize, inlineTypes } from './data/recursion.js';
export { fieldsOf, isTypeNode, writtenTypeOf } from './syntax.js';

export { tailOfStruct } from './well-formed/values.js';
