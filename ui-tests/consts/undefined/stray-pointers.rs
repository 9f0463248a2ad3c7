// Reading through a pointer that has no allocation, or that is past the end of its own.
#![allow(deref_nullptr)]
const fn escaped() -> *const u16 {
    let inner = 7;
    let pointer: *const u16 = &inner;
    [pointer][0]
}

const NULL: u8 = unsafe { *std::ptr::null() };
//~^ ERROR memory access failed: attempting to access 1 byte, but got null pointer
const MADE_UP: u64 = unsafe { *(0x100 as *const u64) };
//~^ ERROR memory access failed: attempting to access 8 bytes, but got 0x100[noalloc] which is a dangling pointer (it has no provenance)
const PAST_END: u8 = unsafe { *b"ab".as_ptr().add(2) };
//~^ ERROR memory access failed: attempting to access 1 byte, but got ALLOC0+0x2 which is at or beyond the end of the allocation of size 2 bytes
const TOO_WIDE: u32 = unsafe { *(&9u16 as *const u16).cast::<u32>() };
//~^ ERROR memory access failed: attempting to access 4 bytes, but got ALLOC0 which is only 2 bytes from the end of the allocation
const FREED: u16 = unsafe { *escaped() };
//~^ ERROR memory access failed: ALLOC0 has been freed, so this pointer is dangling
const MISALIGNED: u16 = unsafe { *[0u8; 4].as_ptr().cast::<u16>() };
//~^ ERROR accessing memory based on pointer with alignment 1, but alignment 2 is required
const UNALIGNED_IS_FINE: u16 = unsafe { [0u8; 4].as_ptr().cast::<u16>().read_unaligned() };

fn main() {}
