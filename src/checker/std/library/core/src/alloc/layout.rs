use crate::error::Error;
use crate::fmt::Display;
use crate::fmt::Formatter;
use crate::fmt;
use crate::ptr::NonNull;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[lang = "alloc_layout"]
pub struct Layout { size: usize, align: usize }

impl Layout {
    pub const fn from_size_align(size: usize, align: usize) -> Result<Self, LayoutError> {
        let fits = align.is_power_of_two() && size <= isize::MAX as usize + 1 - align;
        if fits { Ok(Layout { size, align }) } else { Err(LayoutError) }
    }
    #[must_use]
    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Self { Layout { size, align } }
    #[must_use]
    pub const fn size(&self) -> usize { self.size }
    #[must_use = "this returns the minimum alignment, without modifying the layout"]
    pub const fn align(&self) -> usize { self.align }
    #[must_use]
    pub const fn new<T>() -> Self { Layout { size: size_of::<T>(), align: align_of::<T>() } }
    #[must_use]
    pub const fn for_value<T: ?Sized>(t: &T) -> Self { Layout { size: size_of_val(t), align: align_of_val(t) } }
    #[must_use]
    #[unstable(feature = "layout_for_ptr", issue = "69835")]
    pub const unsafe fn for_value_raw<T: ?Sized>(t: *const T) -> Self;
    #[must_use]
    pub const fn dangling_ptr(&self) -> NonNull<u8> { unsafe { NonNull::new_unchecked(self.align as *mut u8) } }
    pub const fn align_to(&self, align: usize) -> Result<Self, LayoutError> {
        if align.is_power_of_two() { Self::from_size_align(self.size, self.align.max(align)) } else { Err(LayoutError) }
    }
    #[must_use = "this returns a new `Layout`, without modifying the original"]
    pub const fn pad_to_align(&self) -> Layout {
        Layout { size: self.size.next_multiple_of(self.align), align: self.align }
    }
    pub const fn repeat(&self, n: usize) -> Result<(Self, usize), LayoutError>;
    pub const fn extend(&self, next: Self) -> Result<(Self, usize), LayoutError> {
        let offset = self.size.next_multiple_of(next.align);
        Ok((Self::from_size_align(offset.saturating_add(next.size), self.align.max(next.align))?, offset))
    }
    pub const fn repeat_packed(&self, n: usize) -> Result<Self, LayoutError> {
        Self::from_size_align(self.size.saturating_mul(n), self.align)
    }
    pub const fn extend_packed(&self, next: Self) -> Result<Self, LayoutError> {
        Self::from_size_align(self.size + next.size, self.align)
    }
    pub const fn array<T>(n: usize) -> Result<Self, LayoutError> { Self::new::<T>().repeat_packed(n) }
}

#[deprecated(since = "1.52.0", note = "Name does not follow std convention, use LayoutError")]
pub type LayoutErr = LayoutError;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutError;
impl Error for LayoutError {}
impl Display for LayoutError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("invalid parameters to Layout::from_size_align")
    }
}
