export { checkUnsafety } from './blocks.js';
export { checkPackedBorrows } from './packed.js';
