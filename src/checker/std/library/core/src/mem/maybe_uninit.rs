use crate::fmt::Debug;
use crate::intrinsics;
use crate::mem::ManuallyDrop;

#[lang = "maybe_uninit"]
#[repr(transparent)]
pub union MaybeUninit<T> { uninit: (), value: ManuallyDrop<T> }

impl<T: Copy> Copy for MaybeUninit<T> {}
impl<T: Copy> Clone for MaybeUninit<T> {}
impl<T> Debug for MaybeUninit<T> {}

impl<T> MaybeUninit<T> {
    #[must_use = "use `forget` to avoid running Drop code"]
    pub const fn new(val: T) -> MaybeUninit<T> { MaybeUninit { value: ManuallyDrop::new(val) } }
    #[must_use]
    pub const fn uninit() -> MaybeUninit<T> { MaybeUninit { uninit: () } }
    #[must_use]
    pub const fn zeroed() -> MaybeUninit<T> {
        let mut slot = Self::uninit();
        unsafe { intrinsics::write_bytes(slot.as_mut_ptr(), 0, 1) };
        slot
    }
    pub const fn write(&mut self, val: T) -> &mut T {
        *self = Self::new(val);
        unsafe { self.assume_init_mut() }
    }
    pub const fn as_ptr(&self) -> *const T { self as *const Self as *const T }
    pub const fn as_mut_ptr(&mut self) -> *mut T { self as *mut Self as *mut T }
    pub const unsafe fn assume_init(self) -> T { unsafe { ManuallyDrop::into_inner(self.value) } }
    pub const unsafe fn assume_init_read(&self) -> T { unsafe { intrinsics::read(self.as_ptr()) } }
    pub unsafe fn assume_init_drop(&mut self) { unsafe { intrinsics::drop_in_place(self.as_mut_ptr()) } }
    pub const unsafe fn assume_init_ref(&self) -> &T { unsafe { &*self.as_ptr() } }
    pub const unsafe fn assume_init_mut(&mut self) -> &mut T { unsafe { &mut *self.as_mut_ptr() } }
    #[unstable(feature = "maybe_uninit_array_assume_init", issue = "96097")]
    pub const unsafe fn array_assume_init<const N: usize>(array: [Self; N]) -> [T; N];
    #[unstable(feature = "maybe_uninit_as_bytes", issue = "93092")]
    pub const fn as_bytes(&self) -> &[MaybeUninit<u8>];
    #[unstable(feature = "maybe_uninit_as_bytes", issue = "93092")]
    pub const fn as_bytes_mut(&mut self) -> &mut [MaybeUninit<u8>];
}

impl<T> [MaybeUninit<T>] {
    pub const fn write_copy_of_slice(&mut self, src: &[T]) -> &mut [T] where T: Copy;
    pub fn write_clone_of_slice(&mut self, src: &[T]) -> &mut [T] where T: Clone;
    #[unstable(feature = "maybe_uninit_fill", issue = "117428")]
    pub fn write_filled(&mut self, value: T) -> &mut [T] where T: Clone;
    #[unstable(feature = "maybe_uninit_fill", issue = "117428")]
    pub fn write_with<F>(&mut self, f: F) -> &mut [T] where F: FnMut(usize) -> T;
    #[unstable(feature = "maybe_uninit_fill", issue = "117428")]
    pub fn write_iter<I>(&mut self, it: I) -> (&mut [T], &mut [MaybeUninit<T>]) where I: IntoIterator<Item = T>;
    #[unstable(feature = "maybe_uninit_as_bytes", issue = "93092")]
    pub const fn as_bytes(&self) -> &[MaybeUninit<u8>];
    #[unstable(feature = "maybe_uninit_as_bytes", issue = "93092")]
    pub const fn as_bytes_mut(&mut self) -> &mut [MaybeUninit<u8>];
    pub unsafe fn assume_init_drop(&mut self) { unsafe { intrinsics::drop_in_place(self.assume_init_mut()) } }
    pub const unsafe fn assume_init_ref(&self) -> &[T] { unsafe { intrinsics::transmute(self) } }
    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T] { unsafe { intrinsics::transmute(self) } }
}

impl<T, const N: usize> MaybeUninit<[T; N]> {
    #[unstable(feature = "maybe_uninit_uninit_array_transpose", issue = "96097")]
    pub const fn transpose(self) -> [MaybeUninit<T>; N];
}

impl<T, const N: usize> From<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {}
impl<T, const N: usize> AsRef<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {}
impl<T, const N: usize> AsRef<[MaybeUninit<T>]> for MaybeUninit<[T; N]> {}
impl<T, const N: usize> AsMut<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {}
impl<T, const N: usize> AsMut<[MaybeUninit<T>]> for MaybeUninit<[T; N]> {}
impl<T, const N: usize> From<MaybeUninit<[T; N]>> for [MaybeUninit<T>; N] {}

impl<T, const N: usize> [MaybeUninit<T>; N] {
    #[unstable(feature = "maybe_uninit_uninit_array_transpose", issue = "96097")]
    pub const fn transpose(self) -> MaybeUninit<[T; N]>;
}
