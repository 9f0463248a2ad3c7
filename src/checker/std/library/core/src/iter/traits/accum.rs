use crate::num::{Saturating, Wrapping};

#[rustc_on_unimplemented(
    message = "a value of type `{Self}` cannot be made by summing an iterator over elements of type `{A}`",
    label = "value of type `{Self}` cannot be made by summing a `std::iter::Iterator<Item={A}>`",
)]
pub trait Sum<A = Self>: Sized {
    fn sum<I: Iterator<Item = A>>(iter: I) -> Self;
}

#[rustc_on_unimplemented(
    message = "a value of type `{Self}` cannot be made by multiplying all elements of type `{A}` from an iterator",
    label = "value of type `{Self}` cannot be made by multiplying all elements from a `std::iter::Iterator<Item={A}>`",
)]
pub trait Product<A = Self>: Sized {
    fn product<I: Iterator<Item = A>>(iter: I) -> Self;
}

impl<T, U, E> Sum<Result<U, E>> for Result<T, E> where T: Sum<U> {
    fn sum<I: Iterator<Item = Result<U, E>>>(iter: I) -> Self { until_failure(iter, |values| T::sum(values)) }
}
impl<T, U, E> Product<Result<U, E>> for Result<T, E> where T: Product<U> {
    fn product<I: Iterator<Item = Result<U, E>>>(iter: I) -> Self { until_failure(iter, |values| T::product(values)) }
}
impl<T, U> Sum<Option<U>> for Option<T> where T: Sum<U> {
    fn sum<I: Iterator<Item = Option<U>>>(iter: I) -> Self {
        until_failure(iter.map(|item| item.ok_or(())), |values| T::sum(values)).ok()
    }
}
impl<T, U> Product<Option<U>> for Option<T> where T: Product<U> {
    fn product<I: Iterator<Item = Option<U>>>(iter: I) -> Self {
        until_failure(iter.map(|item| item.ok_or(())), |values| T::product(values)).ok()
    }
}

macro_rules! integer_sum_product {
    ($($t:ty)*) => {$(
        impl Sum for $t {
            fn sum<I: Iterator<Item = Self>>(iter: I) -> Self {
                iter.fold(<$t>::default(), |total, item| total + item)
            }
        }
        impl Product for $t {
            fn product<I: Iterator<Item = Self>>(iter: I) -> Self { iter.fold(1 as $t, |total, item| total * item) }
        }
        impl<'a> Sum<&'a $t> for $t {
            fn sum<I: Iterator<Item = &'a $t>>(iter: I) -> Self {
                iter.fold(<$t>::default(), |total, item| total + item)
            }
        }
        impl<'a> Product<&'a $t> for $t {
            fn product<I: Iterator<Item = &'a $t>>(iter: I) -> Self { iter.fold(1 as $t, |total, item| total * item) }
        }
    )*};
}
integer_sum_product!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! wrapping_sum_product {
    ($($t:ty)*) => {$(
        impl Sum for Wrapping<$t> {
            fn sum<I: Iterator<Item = Self>>(iter: I) -> Self {
                iter.fold(Wrapping(0), |total: Self, item| total + item)
            }
        }
        impl Product for Wrapping<$t> {
            fn product<I: Iterator<Item = Self>>(iter: I) -> Self {
                iter.fold(Wrapping(1), |total: Self, item| total * item)
            }
        }
        impl<'a> Sum<&'a Wrapping<$t>> for Wrapping<$t> {
            fn sum<I: Iterator<Item = &'a Wrapping<$t>>>(iter: I) -> Self {
                iter.fold(Wrapping(0), |total: Self, item| total + item)
            }
        }
        impl<'a> Product<&'a Wrapping<$t>> for Wrapping<$t> {
            fn product<I: Iterator<Item = &'a Wrapping<$t>>>(iter: I) -> Self {
                iter.fold(Wrapping(1), |total: Self, item| total * item)
            }
        }
    )*};
}
wrapping_sum_product!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! saturating_sum_product {
    ($($t:ty)*) => {$(
        impl Sum for Saturating<$t> {
            fn sum<I: Iterator<Item = Self>>(iter: I) -> Self {
                iter.fold(Saturating(0), |total: Self, item| total + item)
            }
        }
        impl Product for Saturating<$t> {
            fn product<I: Iterator<Item = Self>>(iter: I) -> Self {
                iter.fold(Saturating(1), |total: Self, item| total * item)
            }
        }
        impl<'a> Sum<&'a Saturating<$t>> for Saturating<$t> {
            fn sum<I: Iterator<Item = &'a Saturating<$t>>>(iter: I) -> Self { iter.copied().sum() }
        }
        impl<'a> Product<&'a Saturating<$t>> for Saturating<$t> {
            fn product<I: Iterator<Item = &'a Saturating<$t>>>(iter: I) -> Self { iter.copied().product() }
        }
    )*};
}
saturating_sum_product!(u8 u16 u32 u64 u128 usize);

macro_rules! float_sum_product {
    ($($t:ty)*) => {$(
        impl Sum for $t {
            fn sum<I: Iterator<Item = Self>>(iter: I) -> Self {
                iter.fold(-0.0, |total, item| total + item)
            }
        }
        impl Product for $t {
            fn product<I: Iterator<Item = Self>>(iter: I) -> Self { iter.fold(1 as $t, |total, item| total * item) }
        }
        impl<'a> Sum<&'a $t> for $t {
            fn sum<I: Iterator<Item = &'a $t>>(iter: I) -> Self {
                iter.fold(-0.0, |total, item| total + item)
            }
        }
        impl<'a> Product<&'a $t> for $t {
            fn product<I: Iterator<Item = &'a $t>>(iter: I) -> Self { iter.fold(1 as $t, |total, item| total * item) }
        }
    )*};
}
float_sum_product!(f16 f32 f64 f128);

// Gives `finish` the values that come before the first failure.
fn until_failure<U, E, T>(
    iter: impl Iterator<Item = Result<U, E>>, finish: impl FnOnce(&mut dyn Iterator<Item = U>) -> T,
) -> Result<T, E> {
    let mut failure = None;
    let total = finish(&mut iter.map_while(|item| item.map_err(|error| failure = Some(error)).ok()).fuse());
    failure.map_or(Ok(total), Err)
}
