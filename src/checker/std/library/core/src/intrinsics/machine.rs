// What the model's bodies ask of the evaluator. The real library has none of these.

use crate::cmp::Ordering;

// Types.
pub const fn size_of<T>() -> usize;
pub const fn align_of<T>() -> usize;
pub const fn size_of_pointee<T: ?Sized>(pointer: *const T) -> usize;
pub const fn align_of_pointee<T: ?Sized>(pointer: *const T) -> usize;
pub const fn needs_drop<T: ?Sized>() -> bool;
pub const fn variant_count<T>() -> usize;
pub const fn type_index<T: ?Sized>() -> usize;
pub fn type_behind<T: ?Sized>(object: *const T) -> usize;
pub const fn type_name<T: ?Sized>() -> &'static str;

// Memory. An allocation of no size gives a dangling pointer, which may be deallocated too.
pub fn allocate(size: usize, align: usize) -> *mut u8;
pub unsafe fn deallocate(pointer: *mut u8);
pub const fn forget<T>(value: T);
pub const unsafe fn read<T>(from: *const T) -> T;
pub const unsafe fn write<T>(to: *mut T, value: T);
pub const unsafe fn copy<T>(from: *const T, to: *mut T, count: usize);
pub const unsafe fn write_bytes<T>(to: *mut T, byte: u8, count: usize);
pub const fn offset<T>(pointer: *const T, count: isize) -> *mut T;
pub const fn with_address<T: ?Sized>(pointer: *const T, address: *const u8) -> *mut T;
pub const fn length_of<T>(slice: *const [T]) -> usize;
pub const fn compare_bytes(first: &[u8], second: &[u8]) -> Ordering;
pub fn find_bytes(haystack: &[u8], needle: &[u8]) -> Option<usize>;
pub unsafe fn drop_in_place<T: ?Sized>(pointer: *mut T);
pub unsafe fn call_once_in_place<F: FnOnce<A> + ?Sized, A: crate::marker::Tuple>(
    function: *mut F, args: A,
) -> F::Output;

// The elements after one whose destructor panics are still dropped.
pub unsafe fn drop_elements<T>(slice: *mut [T]) {
    struct Rest<T>(*mut [T]);
    impl<T> Drop for Rest<T> {
        fn drop(&mut self) { unsafe { drop_elements(self.0) } }
    }
    let mut rest = slice;
    while let [first, others @ ..] = unsafe { &mut *rest } {
        rest = others;
        let guard = Rest(rest);
        unsafe { drop_in_place(first) };
        forget(guard);
    }
}

// Text, which the caller deallocates. A negative precision is none.
pub fn integer_text(magnitude: u128, radix: u32, is_upper: bool) -> *const str;
pub fn float_text(value: f64, is_f32: bool, style: char, precision: isize) -> *const str;
pub fn debug_text(text: &str, quote: char) -> *const str;
pub fn text_in_case(character: char, is_upper: bool) -> *const str;
pub const fn is_white_space(character: char) -> bool;
pub fn extends_grapheme(character: char) -> bool;

// SipHash. The state is its four words, the bytes of an incomplete word, and the count of all bytes.
pub const fn sip_start(key0: u64, key1: u64) -> [u64; 6] {
    [key0 ^ 0x736f6d6570736575, key1 ^ 0x646f72616e646f6d, key0 ^ 0x6c7967656e657261, key1 ^ 0x7465646279746573, 0, 0]
}
pub fn sip_write(state: *mut [u64; 6], rounds: u32, bytes: &[u8]);
pub fn sip_finish(state: *const [u64; 6], rounds: u32, last_rounds: u32) -> u64;

// Panics. A payload that is not the message is a boxed `Box<dyn Any + Send>`.
pub const fn extend_panic_message(text: &str);
pub const fn raise_panic(has_message: bool, is_literal: bool, payload: *mut u8) -> !;
pub fn resume_panic(payload: *mut u8) -> !;
pub fn catch_panic(function: fn(*mut u8), data: *mut u8) -> Option<(&'static str, bool, *mut u8)>;
pub fn set_panic_hook(hook: fn());
pub fn current_panic() -> (&'static str, bool, *mut u8);
pub fn report_panic();
pub fn panicking() -> bool;
pub const fn caller_location() -> (&'static str, u32, u32);

// The process.
pub fn write_output(is_error: bool, bytes: &[u8]);
pub fn read_input() -> *const [u8];
pub fn argument(index: usize) -> Option<&'static str>;
pub fn at_exit(function: fn());
pub fn exit(status: i32) -> !;
pub fn abort() -> !;

// Ends the run as `unsupported`, where only another thread could let it go on.
pub fn wait_for_another_thread() -> !;
