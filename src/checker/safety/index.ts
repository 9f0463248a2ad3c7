export { checkUnsafety } from './blocks.js';
export { checkNakedAbi, checkNakedBody } from './naked.js';
export { checkPackedBorrows } from './packed.js';
