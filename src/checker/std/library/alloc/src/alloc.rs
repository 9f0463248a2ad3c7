use core::intrinsics;

pub use core::alloc::{AllocError, Allocator, GlobalAlloc, Layout, LayoutErr, LayoutError};

#[derive(Clone, Copy, Debug, Default)]
#[unstable(feature = "allocator_api", issue = "32838")]
pub struct Global;

#[must_use = "losing the pointer will leak memory"]
pub unsafe fn alloc(layout: Layout) -> *mut u8 { intrinsics::allocate(layout.size(), layout.align()) }

pub unsafe fn dealloc(ptr: *mut u8, layout: Layout) { unsafe { intrinsics::deallocate(ptr) } }

#[must_use = "losing the pointer will leak memory"]
pub unsafe fn realloc(ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
    let moved = intrinsics::allocate(new_size, layout.align());
    unsafe { intrinsics::copy(ptr, moved, new_size.min(layout.size())) };
    unsafe { intrinsics::deallocate(ptr) };
    moved
}

#[must_use = "losing the pointer will leak memory"]
pub unsafe fn alloc_zeroed(layout: Layout) -> *mut u8 {
    let start = unsafe { alloc(layout) };
    unsafe { start.write_bytes(0, layout.size()) };
    start
}

unsafe impl Allocator for Global {}

pub fn handle_alloc_error(layout: Layout) -> !;
