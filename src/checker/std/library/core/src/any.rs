use crate::fmt::Debug;
use crate::hash::Hash;
use crate::ptr::{DynMetadata, Pointee};

#[rustc_diagnostic_item = "Any"]
pub trait Any: 'static {
    fn type_id(&self) -> TypeId;
}

impl<T: 'static + ?Sized> Any for T {}
impl Debug for dyn Any {}
impl Debug for dyn Any + Send {}
impl Debug for dyn Any + Send + Sync {}

impl dyn Any {
    pub fn is<T: Any>(&self) -> bool;
    pub fn downcast_ref<T: Any>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T>;
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_ref<T: Any>(&self) -> &T;
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_mut<T: Any>(&mut self) -> &mut T;
}

impl dyn Any + Send {
    pub fn is<T: Any>(&self) -> bool;
    pub fn downcast_ref<T: Any>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T>;
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_ref<T: Any>(&self) -> &T;
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_mut<T: Any>(&mut self) -> &mut T;
}

impl dyn Any + Send + Sync {
    pub fn is<T: Any>(&self) -> bool;
    pub fn downcast_ref<T: Any>(&self) -> Option<&T>;
    pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T>;
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_ref<T: Any>(&self) -> &T;
    #[unstable(feature = "downcast_unchecked", issue = "90850")]
    pub unsafe fn downcast_unchecked_mut<T: Any>(&mut self) -> &mut T;
}

#[derive(Clone, Copy, Eq, PartialOrd, Ord)]
pub struct TypeId { hash: u128 }
unsafe impl Send for TypeId {}
unsafe impl Sync for TypeId {}
impl PartialEq for TypeId {}

impl TypeId {
    #[must_use]
    pub const fn of<T: ?Sized + 'static>() -> TypeId;
}

impl Hash for TypeId {}
impl Debug for TypeId {}

#[must_use]
pub fn type_name<T: ?Sized>() -> &'static str;

#[must_use]
pub fn type_name_of_val<T: ?Sized>(_val: &T) -> &'static str;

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
