impl<T, U> PartialEq<[U]> for [T] where T: PartialEq<U> {}
impl<T: Eq> Eq for [T] {}
impl<T: Ord> Ord for [T] {}
impl<T: PartialOrd> PartialOrd for [T] {}
