// The references and function pointers of a finished value must lead to what they promise.
#![allow(invalid_value, integer_to_ptr_transmutes, mutable_transmutes)]
use std::cell::Cell;
use std::mem::transmute;

enum Nothing {}

const NULL: &u8 = unsafe { transmute(0usize) };
//~^ ERROR constructing invalid value: encountered a null reference
const MADE_UP: &u8 = unsafe { transmute(48usize) };
//~^ ERROR constructing invalid value: encountered a dangling reference (0x30[noalloc] has no provenance)
const UNALIGNED: &u32 = unsafe { transmute(b"four") };
//~^ ERROR constructing invalid value: encountered an unaligned reference (required 4 byte alignment but found 1)
const TOO_LONG: &[u8] = unsafe { transmute((b"ab", 3usize)) };
//~^ ERROR constructing invalid value: encountered a dangling reference (going beyond the bounds of its allocation)
const ENDLESS: &[u16] = unsafe { transmute((&0u16, usize::MAX)) };
//~^ ERROR constructing invalid value: encountered invalid reference metadata: slice is bigger than largest supported object
const POINTEE: &bool = unsafe { transmute(&8u8) };
//~^ ERROR constructing invalid value at .<deref>: encountered 0x08, but expected a boolean
const EMPTY: &Nothing = unsafe { transmute(&()) };
//~^ ERROR constructing invalid value: encountered a reference pointing to uninhabited type Nothing
const UNIQUE: &mut u8 = unsafe { transmute(&1u8) };
//~^ ERROR constructing invalid value: encountered mutable reference or box pointing to read-only memory
const CELL: &Cell<u8> = unsafe { transmute(&1u8) };
//~^ ERROR constructing invalid value at .<deref>.value: encountered `UnsafeCell` in read-only memory
const FUNCTION: fn() = unsafe { transmute(&1u8) };
//~^ ERROR constructing invalid value: encountered ALLOC0<imm>, but expected a function pointer
const OBJECT: &dyn Sync = unsafe { transmute((&1u8, 8usize)) };
//~^ ERROR constructing invalid value: encountered 0x8[noalloc], but expected a vtable pointer

fn main() {}
