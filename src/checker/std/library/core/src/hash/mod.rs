mod sip;

pub use self::sip::SipHasher;

use crate::fmt::Debug;
use crate::marker::PhantomData;

#[rustc_diagnostic_item = "Hash"]
pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);
    fn hash_slice<H: Hasher>(data: &[Self], state: &mut H) where Self: Sized { native!() }
}

pub trait Hasher {
    #[must_use]
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);
    fn write_u8(&mut self, i: u8) { native!() }
    fn write_u16(&mut self, i: u16) { native!() }
    fn write_u32(&mut self, i: u32) { native!() }
    fn write_u64(&mut self, i: u64) { native!() }
    fn write_u128(&mut self, i: u128) { native!() }
    fn write_usize(&mut self, i: usize) { native!() }
    fn write_i8(&mut self, i: i8) { native!() }
    fn write_i16(&mut self, i: i16) { native!() }
    fn write_i32(&mut self, i: i32) { native!() }
    fn write_i64(&mut self, i: i64) { native!() }
    fn write_i128(&mut self, i: i128) { native!() }
    fn write_isize(&mut self, i: isize) { native!() }
    #[unstable(feature = "hasher_prefixfree_extras", issue = "96762")]
    fn write_length_prefix(&mut self, len: usize) { native!() }
    #[unstable(feature = "hasher_prefixfree_extras", issue = "96762")]
    fn write_str(&mut self, s: &str) { native!() }
}

impl<H: Hasher + ?Sized> Hasher for &mut H {}

pub trait BuildHasher {
    type Hasher: Hasher;
    fn build_hasher(&self) -> Self::Hasher;
    fn hash_one<T: Hash>(&self, x: T) -> u64 where Self: Sized, Self::Hasher: Hasher { native!() }
}

pub struct BuildHasherDefault<H>(PhantomData<fn() -> H>);

impl<H> BuildHasherDefault<H> {
    pub const fn new() -> Self;
}

impl<H> Debug for BuildHasherDefault<H> {}
impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> { type Hasher = H; }
impl<H> Clone for BuildHasherDefault<H> {}
impl<H> Default for BuildHasherDefault<H> {}
impl<H> PartialEq for BuildHasherDefault<H> {}
impl<H> Eq for BuildHasherDefault<H> {}
impl Hash for bool {}
impl Hash for char {}
impl Hash for str {}
impl Hash for ! {}
impl Hash for () {}
impl<T: Hash> Hash for [T] {}
impl<T: ?Sized + Hash> Hash for &T {}
impl<T: ?Sized + Hash> Hash for &mut T {}
impl<T: ?Sized> Hash for *const T {}
impl<T: ?Sized> Hash for *mut T {}

// A module of its own lets the prelude take the derive and leave the trait.
pub(crate) mod macros {
    #[rustc_builtin_macro]
    pub macro Hash() {}
}
pub use self::macros::Hash;

macro_rules! integer_hash_impls {
    ($($t:ty)*) => {$(
        impl Hash for $t {}
    )*};
}
integer_hash_impls!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
