#[rustc_diagnostic_item = "FromIterator"]
#[rustc_on_unimplemented(
    on(
        Self = "&[{A}]",
        message = "a slice of type `{Self}` cannot be built since we need to store the elements somewhere",
        label = "try explicitly collecting into a `Vec<{A}>`",
    ),
    on(
        all(A = "{integer}", Self = "&[{integral}]"),
        message = "a slice of type `{Self}` cannot be built since we need to store the elements somewhere",
        label = "try explicitly collecting into a `Vec<{A}>`",
    ),
    on(
        any(Self = "[{A}]", all(A = "{integer}", Self = "[{integral}]")),
        message = "a slice of type `{Self}` cannot be built since `{Self}` has no definite size",
        label = "try explicitly collecting into a `Vec<{A}>`",
    ),
    on(
        any(Self = "[{A}; _]", all(A = "{integer}", Self = "[{integral}; _]")),
        message = "an array of type `{Self}` cannot be built directly from an iterator",
        label = "try collecting into a `Vec<{A}>`, then using `.try_into()`",
    ),
    message = "a value of type `{Self}` cannot be built from an iterator over elements of type `{A}`",
    label = "value of type `{Self}` cannot be built from `std::iter::Iterator<Item={A}>`",
)]
pub trait FromIterator<A>: Sized {
    fn from_iter<T: IntoIterator<Item = A>>(iter: T) -> Self;
}

#[lang = "IntoIterator"]
#[rustc_diagnostic_item = "IntoIterator"]
#[rustc_skip_during_method_dispatch(array, boxed_slice)]
#[rustc_on_unimplemented(
    on(
        Self = "core::ops::range::RangeTo<Idx>",
        label = "if you meant to iterate until a value, add a starting value",
        note = "`..end` is a `RangeTo`, which cannot be iterated on; you might have meant to have a bounded `Range`: `0..end`",
    ),
    on(
        Self = "core::ops::range::RangeToInclusive<Idx>",
        label = "if you meant to iterate until a value (including it), add a starting value",
        note = "`..=end` is a `RangeToInclusive`, which cannot be iterated on; you might have meant to have a bounded `RangeInclusive`: `0..=end`",
    ),
    on(Self = "[]", label = "`{Self}` is not an iterator; try calling `.into_iter()` or `.iter()`"),
    on(Self = "&[]", label = "`{Self}` is not an iterator; try calling `.iter()`"),
    on(
        any(Self = "&str", Self = "alloc::string::String"),
        label = "`{Self}` is not an iterator; try calling `.chars()` or `.bytes()`",
    ),
    on(
        any(Self = "{integral}", Self = "{float}"),
        note = "if you want to iterate between `start` until a value `end`, use the exclusive range syntax `start..end` or the inclusive range syntax `start..=end`",
    ),
    message = "`{Self}` is not an iterator",
    label = "`{Self}` is not an iterator",
)]
pub trait IntoIterator {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;
    fn into_iter(self) -> Self::IntoIter;
}

impl<I: Iterator> IntoIterator for I {
    type Item = <I as Iterator>::Item;
    type IntoIter = I;
    fn into_iter(self) -> Self::IntoIter { self }
}

pub trait Extend<A> {
    fn extend<T: IntoIterator<Item = A>>(&mut self, iter: T);
    #[unstable(feature = "extend_one", issue = "72631")]
    fn extend_one(&mut self, item: A) { native!() }
    #[unstable(feature = "extend_one", issue = "72631")]
    fn extend_reserve(&mut self, additional: usize) { native!() }
}

impl Extend<()> for () {
    fn extend<T: IntoIterator<Item = ()>>(&mut self, iter: T) { iter.into_iter().for_each(drop) }
}

macro_rules! unzip_impls {
    ($($T:ident $Into:ident $at:tt),+) => {
        impl<$($T, $Into: Extend<$T>),+> Extend<($($T,)+)> for ($($Into,)+) {
            fn extend<T: IntoIterator<Item = ($($T,)+)>>(&mut self, iter: T) {
                for item in iter { $(self.$at.extend(Some(item.$at));)+ }
            }
        }
        impl<$($T, $Into: Default + Extend<$T>),+> FromIterator<($($T,)+)> for ($($Into,)+) {
            fn from_iter<T: IntoIterator<Item = ($($T,)+)>>(iter: T) -> Self {
                let mut all = Self::default();
                all.extend(iter);
                all
            }
        }
    };
}
unzip_impls!(A ExA 0);
unzip_impls!(A ExA 0, B ExB 1);
unzip_impls!(A ExA 0, B ExB 1, C ExC 2);
unzip_impls!(A ExA 0, B ExB 1, C ExC 2, D ExD 3);
unzip_impls!(A ExA 0, B ExB 1, C ExC 2, D ExD 3, E ExE 4);
unzip_impls!(A ExA 0, B ExB 1, C ExC 2, D ExD 3, E ExE 4, F ExF 5);
unzip_impls!(A ExA 0, B ExB 1, C ExC 2, D ExD 3, E ExE 4, F ExF 5, G ExG 6);
unzip_impls!(A ExA 0, B ExB 1, C ExC 2, D ExD 3, E ExE 4, F ExF 5, G ExG 6, H ExH 7);
unzip_impls!(A ExA 0, B ExB 1, C ExC 2, D ExD 3, E ExE 4, F ExF 5, G ExG 6, H ExH 7, I ExI 8);
unzip_impls!(A ExA 0, B ExB 1, C ExC 2, D ExD 3, E ExE 4, F ExF 5, G ExG 6, H ExH 7, I ExI 8, J ExJ 9);
unzip_impls!(A ExA 0, B ExB 1, C ExC 2, D ExD 3, E ExE 4, F ExF 5, G ExG 6, H ExH 7, I ExI 8, J ExJ 9, K ExK 10);
unzip_impls!(
    A ExA 0, B ExB 1, C ExC 2, D ExD 3, E ExE 4, F ExF 5, G ExG 6, H ExH 7, I ExI 8, J ExJ 9, K ExK 10, L ExL 11
);
