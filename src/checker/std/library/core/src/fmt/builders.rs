use crate::fmt::{self, Debug, Display, Formatter};

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugStruct<'a, 'b: 'a> { source: &'a (), source1: &'b (), local: *const () }

impl<'a, 'b: 'a> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self;
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn field_with<F>(&mut self, name: &str, value_fmt: F) -> &mut Self
        where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn finish_non_exhaustive(&mut self) -> fmt::Result;
    pub fn finish(&mut self) -> fmt::Result;
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugTuple<'a, 'b: 'a> { source: &'a (), source1: &'b (), local: *const () }

impl<'a, 'b: 'a> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self;
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn field_with<F>(&mut self, value_fmt: F) -> &mut Self where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn finish_non_exhaustive(&mut self) -> fmt::Result;
    pub fn finish(&mut self) -> fmt::Result;
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugSet<'a, 'b: 'a> { source: &'a (), source1: &'b (), local: *const () }

impl<'a, 'b: 'a> DebugSet<'a, 'b> {
    pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self;
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn entry_with<F>(&mut self, entry_fmt: F) -> &mut Self where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn entries<D, I>(&mut self, entries: I) -> &mut Self where D: Debug, I: IntoIterator<Item = D>;
    pub fn finish_non_exhaustive(&mut self) -> fmt::Result;
    pub fn finish(&mut self) -> fmt::Result;
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugList<'a, 'b: 'a> { source: &'a (), source1: &'b (), local: *const () }

impl<'a, 'b: 'a> DebugList<'a, 'b> {
    pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self;
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn entry_with<F>(&mut self, entry_fmt: F) -> &mut Self where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn entries<D, I>(&mut self, entries: I) -> &mut Self where D: Debug, I: IntoIterator<Item = D>;
    pub fn finish_non_exhaustive(&mut self) -> fmt::Result;
    pub fn finish(&mut self) -> fmt::Result;
}

#[must_use = "must eventually call `finish()` on Debug builders"]
pub struct DebugMap<'a, 'b: 'a> { source: &'a (), source1: &'b (), local: *const () }

impl<'a, 'b: 'a> DebugMap<'a, 'b> {
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self;
    pub fn key(&mut self, key: &dyn Debug) -> &mut Self;
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn key_with<F>(&mut self, key_fmt: F) -> &mut Self where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn value(&mut self, value: &dyn Debug) -> &mut Self;
    #[unstable(feature = "debug_closure_helpers", issue = "117729")]
    pub fn value_with<F>(&mut self, value_fmt: F) -> &mut Self where F: FnOnce(&mut Formatter<'_>) -> fmt::Result;
    pub fn entries<K, V, I>(&mut self, entries: I) -> &mut Self
        where K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>;
    pub fn finish_non_exhaustive(&mut self) -> fmt::Result;
    pub fn finish(&mut self) -> fmt::Result;
}

#[must_use = "returns a type implementing Debug and Display, which do not have any effects unless they are used"]
pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> fmt::Result>(f: F) -> FromFn<F>;

pub struct FromFn<F> { function: F }
impl<F> Debug for FromFn<F> where F: Fn(&mut Formatter<'_>) -> fmt::Result {}
impl<F> Display for FromFn<F> where F: Fn(&mut Formatter<'_>) -> fmt::Result {}
