use crate::fmt::Debug;
use crate::hash::Hash;
use crate::marker::{Freeze, PhantomData};

#[lang = "pointee_trait"]
#[rustc_deny_explicit_impl]
#[unstable(feature = "ptr_metadata", issue = "81513")]
pub trait Pointee {
    #[lang = "metadata_type"]
    type Metadata: Debug + Copy + Send + Sync + Ord + Hash + Unpin + Freeze;
}

#[unstable(feature = "ptr_metadata", issue = "81513")]
pub const fn metadata<T: ?Sized>(ptr: *const T) -> <T as Pointee>::Metadata;

#[lang = "dyn_metadata"]
#[unstable(feature = "ptr_metadata", issue = "81513")]
pub struct DynMetadata<Dyn: ?Sized> { vtable: &'static (), marker: PhantomData<Dyn> }
unsafe impl<Dyn: ?Sized> Send for DynMetadata<Dyn> {}
unsafe impl<Dyn: ?Sized> Sync for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Debug for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Unpin for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Copy for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Clone for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Eq for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> PartialEq for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Ord for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> PartialOrd for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Hash for DynMetadata<Dyn> {}
