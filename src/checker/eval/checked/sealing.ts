import { type AddressSpace, type Allocation, isShared, Mark } from './allocations.js';

/**
 * Closes a finished value, and all that it points at, to further writing. Only a `static mut` can own more mutable
 * memory than its own. Returns whether every pointer in it is to something that lives on.
 */
export function seal(space: AddressSpace, value: Allocation, ownsMutable: boolean): boolean {
  let isIntact = true;
  const pending = [value];
  for (const allocation of pending) {
    const { marks } = allocation;
    for (let at = marks.indexOf(Mark.Pointer); at >= 0; at = marks.indexOf(Mark.Pointer, at + 1)) {
      if (marks[at + 7] !== Mark.Pointer + 7) continue;
      const pointer = allocation.pointerAt(at);
      const target = space.find(pointer);
      if (!target) isIntact = false;
      if (target?.access !== 'open') continue;
      target.access = ownsMutable && !isShared(pointer) && !target.isPromoted ? 'mutable' : 'read-only';
      pending.push(target);
    }
  }
  return isIntact;
}
