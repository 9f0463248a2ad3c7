mod global;
mod layout;

pub use self::global::GlobalAlloc;
pub use self::layout::{Layout, LayoutErr, LayoutError};

use crate::error::Error;
use crate::fmt::Display;
use crate::ptr::NonNull;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[unstable(feature = "allocator_api", issue = "32838")]
pub struct AllocError;
impl Error for AllocError {}
impl Display for AllocError {}

#[unstable(feature = "allocator_api", issue = "32838")]
pub unsafe trait Allocator {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError>;
    fn allocate_zeroed(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> { native!() }
    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout);
    unsafe fn grow(
        &self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> { native!() }
    unsafe fn grow_zeroed(
        &self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> { native!() }
    unsafe fn shrink(
        &self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> { native!() }
    fn by_ref(&self) -> &Self where Self: Sized { native!() }
}

unsafe impl<A> Allocator for &A where A: Allocator + ?Sized {}
unsafe impl<A> Allocator for &mut A where A: Allocator + ?Sized {}
