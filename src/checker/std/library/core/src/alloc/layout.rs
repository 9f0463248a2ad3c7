use crate::error::Error;
use crate::fmt::Display;
use crate::ptr::NonNull;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[lang = "alloc_layout"]
pub struct Layout { size: usize, align: usize }

impl Layout {
    pub const fn from_size_align(size: usize, align: usize) -> Result<Self, LayoutError>;
    #[must_use]
    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Self;
    #[must_use]
    pub const fn size(&self) -> usize;
    #[must_use = "this returns the minimum alignment, without modifying the layout"]
    pub const fn align(&self) -> usize;
    #[must_use]
    pub const fn new<T>() -> Self;
    #[must_use]
    pub const fn for_value<T: ?Sized>(t: &T) -> Self;
    #[must_use]
    #[unstable(feature = "layout_for_ptr", issue = "69835")]
    pub const unsafe fn for_value_raw<T: ?Sized>(t: *const T) -> Self;
    #[must_use]
    pub const fn dangling_ptr(&self) -> NonNull<u8>;
    pub const fn align_to(&self, align: usize) -> Result<Self, LayoutError>;
    #[must_use = "this returns a new `Layout`, without modifying the original"]
    pub const fn pad_to_align(&self) -> Layout;
    pub const fn repeat(&self, n: usize) -> Result<(Self, usize), LayoutError>;
    pub const fn extend(&self, next: Self) -> Result<(Self, usize), LayoutError>;
    pub const fn repeat_packed(&self, n: usize) -> Result<Self, LayoutError>;
    pub const fn extend_packed(&self, next: Self) -> Result<Self, LayoutError>;
    pub const fn array<T>(n: usize) -> Result<Self, LayoutError>;
}

#[deprecated(since = "1.52.0", note = "Name does not follow std convention, use LayoutError")]
pub type LayoutErr = LayoutError;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutError;
impl Error for LayoutError {}
impl Display for LayoutError {}
