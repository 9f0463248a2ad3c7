import type { IntType, Type } from '../types/index.js';

export const LAST_CHAR = 0x10ffffn;

/** Their limits depend on the target, so no range with two ends covers them. */
export function isPointerSized(type: Type): type is IntType {
  return type.kind === 'int' && (type.name === 'usize' || type.name === 'isize');
}
