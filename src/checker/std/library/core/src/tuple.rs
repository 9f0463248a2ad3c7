use crate::fmt::Debug;
use crate::hash::Hash;
use crate::marker::StructuralPartialEq;

macro_rules! tuple_impls {
    ($($T:ident)+) => {
        impl<$($T: PartialEq),+> PartialEq for ($($T,)+) {}
        impl<$($T: Eq),+> Eq for ($($T,)+) {}
        impl<$($T: PartialOrd),+> PartialOrd for ($($T,)+) {}
        impl<$($T: Ord),+> Ord for ($($T,)+) {}
        impl<$($T: Default),+> Default for ($($T,)+) {}
        impl<$($T: Debug),+> Debug for ($($T,)+) {}
        impl<$($T: Hash),+> Hash for ($($T,)+) {}
        impl<$($T),+> StructuralPartialEq for ($($T,)+) {}
    };
}
tuple_impls!(T);
tuple_impls!(U T);
tuple_impls!(V U T);
tuple_impls!(W V U T);
tuple_impls!(X W V U T);
tuple_impls!(Y X W V U T);
tuple_impls!(Z Y X W V U T);
tuple_impls!(A Z Y X W V U T);
tuple_impls!(B A Z Y X W V U T);
tuple_impls!(C B A Z Y X W V U T);
tuple_impls!(D C B A Z Y X W V U T);
tuple_impls!(E D C B A Z Y X W V U T);

macro_rules! array_conversions {
    ($($length:literal: $tuple:ty,)*) => {$(
        impl<T> From<[T; $length]> for $tuple {}
        impl<T> From<$tuple> for [T; $length] {}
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
