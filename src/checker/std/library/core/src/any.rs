use crate::fmt::Debug;
use crate::fmt::Formatter;
use crate::fmt;
use crate::hash::Hash;
use crate::hash::Hasher;
use crate::intrinsics;
use crate::ptr::{DynMetadata, Pointee};

#[rustc_diagnostic_item = "Any"]
pub trait Any: 'static {
    fn type_id(&self) -> TypeId;
}

impl<T: 'static + ?Sized> Any for T {
    fn type_id(&self) -> TypeId { TypeId::of::<T>() }
}
impl Debug for dyn Any {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("Any").finish_non_exhaustive() }
}
impl Debug for dyn Any + Send {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("Any").finish_non_exhaustive() }
}
impl Debug for dyn Any + Send + Sync {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("Any").finish_non_exhaustive() }
}

impl dyn Any {
    pub fn is<T: Any>(&self) -> bool { Any::type_id(self) == TypeId::of::<T>() }
    pub fn downcast_ref<T: Any>(&self) -> Option<&T> {
        self.is::<T>().then(|| unsafe { &*(self as *const Self as *const T) })
    }
    pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> {
        self.is::<T>().then(|| unsafe { &mut *(self as *mut Self as *mut T) })
    }
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_ref<T: Any>(&self) -> &T;
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_mut<T: Any>(&mut self) -> &mut T;
}

impl dyn Any + Send {
    pub fn is<T: Any>(&self) -> bool { Any::type_id(self) == TypeId::of::<T>() }
    pub fn downcast_ref<T: Any>(&self) -> Option<&T> {
        self.is::<T>().then(|| unsafe { &*(self as *const Self as *const T) })
    }
    pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> {
        self.is::<T>().then(|| unsafe { &mut *(self as *mut Self as *mut T) })
    }
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_ref<T: Any>(&self) -> &T;
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_mut<T: Any>(&mut self) -> &mut T;
}

impl dyn Any + Send + Sync {
    pub fn is<T: Any>(&self) -> bool { Any::type_id(self) == TypeId::of::<T>() }
    pub fn downcast_ref<T: Any>(&self) -> Option<&T> {
        self.is::<T>().then(|| unsafe { &*(self as *const Self as *const T) })
    }
    pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> {
        self.is::<T>().then(|| unsafe { &mut *(self as *mut Self as *mut T) })
    }
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_ref<T: Any>(&self) -> &T;
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_mut<T: Any>(&mut self) -> &mut T;
}

#[derive(Clone, Copy, Eq, PartialOrd, Ord)]
pub struct TypeId { hash: u128 }
unsafe impl Send for TypeId {}
unsafe impl Sync for TypeId {}
impl PartialEq for TypeId {
    fn eq(&self, other: &Self) -> bool { self.hash == other.hash }
}

impl TypeId {
    #[must_use]
    pub const fn of<T: ?Sized + 'static>() -> TypeId { TypeId { hash: intrinsics::type_index::<T>() as u128 } }
}

impl Hash for TypeId {
    fn hash<H: Hasher>(&self, state: &mut H) { self.hash.hash(state) }
}
impl Debug for TypeId {}

#[must_use]
pub fn type_name<T: ?Sized>() -> &'static str { intrinsics::type_name::<T>() }

#[must_use]
pub fn type_name_of_val<T: ?Sized>(_val: &T) -> &'static str { intrinsics::type_name::<T>() }

#[must_use]
#[unstable(feature = "try_as_dyn", issue = "144361")]
pub const fn try_as_dyn<T: Any + 'static, U: Pointee<Metadata = DynMetadata<U>> + ?Sized + 'static>(
    t: &T,
) -> Option<&U>;

#[must_use]
#[unstable(feature = "try_as_dyn", issue = "144361")]
pub const fn try_as_dyn_mut<T: Any + 'static, U: Pointee<Metadata = DynMetadata<U>> + ?Sized + 'static>(
    t: &mut T,
) -> Option<&mut U>;
