pub trait ExactSizeIterator: Iterator {
    fn len(&self) -> usize { self.size_hint().0 }
    #[unstable(feature = "exact_size_is_empty", issue = "35428")]
    fn is_empty(&self) -> bool { native!() }
}

impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for &mut I {}
