pub use core::alloc::{AllocError, Allocator, GlobalAlloc, Layout, LayoutErr, LayoutError};

#[derive(Clone, Copy, Debug, Default)]
#[unstable(feature = "allocator_api", issue = "32838")]
pub struct Global;

#[must_use = "losing the pointer will leak memory"]
pub unsafe fn alloc(layout: Layout) -> *mut u8;

pub unsafe fn dealloc(ptr: *mut u8, layout: Layout);

#[must_use = "losing the pointer will leak memory"]
pub unsafe fn realloc(ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8;

#[must_use = "losing the pointer will leak memory"]
pub unsafe fn alloc_zeroed(layout: Layout) -> *mut u8;

unsafe impl Allocator for Global {}

pub fn handle_alloc_error(layout: Layout) -> !;
