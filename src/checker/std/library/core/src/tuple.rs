use crate::cmp::Ordering;
use crate::fmt::Debug;
use crate::fmt::Formatter;
use crate::fmt;
use crate::hash::Hash;
use crate::hash::Hasher;
use crate::marker::StructuralPartialEq;

macro_rules! tuple_impls {
    ($($T:ident $at:tt)+) => {
        impl<$($T: PartialEq),+> PartialEq for ($($T,)+) {
            fn eq(&self, other: &Self) -> bool { $(self.$at == other.$at &&)+ true }
        }
        impl<$($T: Eq),+> Eq for ($($T,)+) {}
        impl<$($T: PartialOrd),+> PartialOrd for ($($T,)+) {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                $(match self.$at.partial_cmp(&other.$at) { Some(Ordering::Equal) => {} order => return order })+
                Some(Ordering::Equal)
            }
        }
        impl<$($T: Ord),+> Ord for ($($T,)+) {
            fn cmp(&self, other: &Self) -> Ordering { Ordering::Equal $(.then_with(|| self.$at.cmp(&other.$at)))+ }
        }
        impl<$($T: Default),+> Default for ($($T,)+) {
            fn default() -> Self { ($(<$T>::default(),)+) }
        }
        impl<$($T: Debug),+> Debug for ($($T,)+) {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_tuple("") $(.field(&self.$at))+ .finish() }
        }
        impl<$($T: Hash),+> Hash for ($($T,)+) {
            fn hash<H: Hasher>(&self, state: &mut H) { $(self.$at.hash(state);)+ }
        }
        impl<$($T),+> StructuralPartialEq for ($($T,)+) {}
    };
}
tuple_impls!(T 0);
tuple_impls!(U 0 T 1);
tuple_impls!(V 0 U 1 T 2);
tuple_impls!(W 0 V 1 U 2 T 3);
tuple_impls!(X 0 W 1 V 2 U 3 T 4);
tuple_impls!(Y 0 X 1 W 2 V 3 U 4 T 5);
tuple_impls!(Z 0 Y 1 X 2 W 3 V 4 U 5 T 6);
tuple_impls!(A 0 Z 1 Y 2 X 3 W 4 V 5 U 6 T 7);
tuple_impls!(B 0 A 1 Z 2 Y 3 X 4 W 5 V 6 U 7 T 8);
tuple_impls!(C 0 B 1 A 2 Z 3 Y 4 X 5 W 6 V 7 U 8 T 9);
tuple_impls!(D 0 C 1 B 2 A 3 Z 4 Y 5 X 6 W 7 V 8 U 9 T 10);
tuple_impls!(E 0 D 1 C 2 B 3 A 4 Z 5 Y 6 X 7 W 8 V 9 U 10 T 11);

macro_rules! array_conversions {
    ($($length:literal: $tuple:ty,)*) => {$(
        impl<T> From<[T; $length]> for $tuple {
            fn from(array: [T; $length]) -> Self { reshape(array) }
        }
        impl<T> From<$tuple> for [T; $length] {
            fn from(tuple: $tuple) -> Self { reshape(tuple) }
        }
    )*};
}
array_conversions! {
    1: (T,),
    2: (T, T),
    3: (T, T, T),
    4: (T, T, T, T),
    5: (T, T, T, T, T),
    6: (T, T, T, T, T, T),
    7: (T, T, T, T, T, T, T),
    8: (T, T, T, T, T, T, T, T),
    9: (T, T, T, T, T, T, T, T, T),
    10: (T, T, T, T, T, T, T, T, T, T),
    11: (T, T, T, T, T, T, T, T, T, T, T),
    12: (T, T, T, T, T, T, T, T, T, T, T, T),
}

// The evaluator keeps fields of one type in their order, so such a tuple is laid out as an array is.
fn reshape<From, To>(value: From) -> To { unsafe { crate::mem::transmute_copy(&crate::mem::ManuallyDrop::new(value)) } }
