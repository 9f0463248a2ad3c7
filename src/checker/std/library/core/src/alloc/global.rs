use crate::alloc::Layout;

pub unsafe trait GlobalAlloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8;
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout);
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let start = unsafe { self.alloc(layout) };
        if !start.is_null() { unsafe { start.write_bytes(0, layout.size()) } }
        start
    }
    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let moved = unsafe { self.alloc(Layout::from_size_align_unchecked(new_size, layout.align())) };
        if moved.is_null() { return moved; }
        unsafe { moved.copy_from(ptr, new_size.min(layout.size())) };
        unsafe { self.dealloc(ptr, layout) };
        moved
    }
}
