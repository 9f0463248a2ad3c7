import type { Node } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import { hasDestructor } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { fieldTypesOf, needsDrop } from '../type-facts.js';

/** All that these do when dropped is to drop what they hold, and free memory. */
const CONTAINERS =
  /^(Box|Vec|VecDeque|LinkedList|BinaryHeap|(Hash|BTree)(Map|Set)|IntoIter|A?[Rr]c|Weak|String|CString|OsString|PathBuf)$/;

/** Whether a program could tell when a value of the type is dropped. */
export function hasSignificantDrop(cx: LateContext, type: Type, at: Node, enclosing: readonly Type[] = []): boolean {
  if (enclosing.includes(type) || !needsDrop(cx, type, at)) return false;
  const anyOf = (parts: readonly Type[]) =>
    parts.some((part) => hasSignificantDrop(cx, part, at, [...enclosing, type]));
  if (type.kind === 'tuple') return anyOf(type.elements);
  if (type.kind === 'array' || type.kind === 'slice') return anyOf([type.element]);
  if (type.kind === 'closure') return anyOf([type.captures]);
  if (type.kind !== 'adt') return true;
  if (type.def.crate.isStd && CONTAINERS.test(type.def.name))
    return anyOf(type.args.filter((arg): arg is Type => arg.sort === 'type'));
  return hasDestructor(cx.types, type) || anyOf(fieldTypesOf(cx, type));
}
