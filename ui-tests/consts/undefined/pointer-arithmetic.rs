// `add`, `sub` and `offset` must stay within one allocation. Their wrapping forms need not.
const PAIR: *const u16 = [1, 2].as_ptr();

const END: *const u16 = unsafe { PAIR.add(2) };
const WRAPPED: u16 = unsafe { *PAIR.wrapping_add(9).wrapping_sub(8) };
const BEYOND: *const u16 = unsafe { PAIR.add(3) };
//~^ ERROR in-bounds pointer arithmetic failed: attempting to offset pointer by 6 bytes, but got ALLOC0 which is only 4 bytes from the end of the allocation
const BEFORE: *const u16 = unsafe { PAIR.sub(1) };
//~^ ERROR in-bounds pointer arithmetic failed: attempting to offset pointer by -2 bytes, but got ALLOC0 which is at the beginning of the allocation
const FROM_INTEGER: *const u16 = unsafe { (64 as *const u16).offset(2) };
//~^ ERROR in-bounds pointer arithmetic failed: attempting to offset pointer by 4 bytes, but got 0x40[noalloc] which is a dangling pointer (it has no provenance)
const ENORMOUS: *const u16 = unsafe { PAIR.add(usize::MAX / 2) };
//~^ ERROR overflowing pointer arithmetic: the total offset in bytes does not fit in an `isize`
const UNRELATED: isize = unsafe { PAIR.offset_from(&3) };
//~^ ERROR `ptr_offset_from` called on two different pointers that are not both derived from the same allocation

fn main() {}
