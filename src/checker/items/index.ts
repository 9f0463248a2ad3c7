export { checkItems } from './check.js';

export { checkDropsAreFinite, hasFiniteSize, inlineTypes } from './data/recursion.js';
export { isLessGeneral } from './outlives/subtyping.js';
export { checkRuntime } from './runtime.js';
export { fieldsOf, isTypeNode, writtenTypeOf } from './syntax.js';
export { tailOfStruct } from './well-formed/values.js';
