use crate::num::NonZero;
use crate::ops::Try;

#[rustc_diagnostic_item = "DoubleEndedIterator"]
pub trait DoubleEndedIterator: Iterator {
    fn next_back(&mut self) -> Option<Self::Item>;
    #[unstable(feature = "iter_advance_by", issue = "77404")]
    fn advance_back_by(&mut self, n: usize) -> Result<(), NonZero<usize>> { native!() }
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        for _ in 0..n { self.next_back()?; }
        self.next_back()
    }
    fn try_rfold<B, F, R>(&mut self, init: B, f: F) -> R
        where Self: Sized, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>
    {
        self.rev().try_fold(init, f)
    }
    fn rfold<B, F>(self, init: B, f: F) -> B where Self: Sized, F: FnMut(B, Self::Item) -> B {
        self.rev().fold(init, f)
    }
    fn rfind<P>(&mut self, predicate: P) -> Option<Self::Item>
        where Self: Sized, P: FnMut(&Self::Item) -> bool
    {
        self.rev().find(predicate)
    }
}

impl<'a, I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for &'a mut I {
    fn next_back(&mut self) -> Option<Self::Item> { (**self).next_back() }
}
