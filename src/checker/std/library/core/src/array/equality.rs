impl<T, U, const N: usize> PartialEq<[U; N]> for [T; N] where T: PartialEq<U> {
    fn eq(&self, other: &[U; N]) -> bool { <[T] as PartialEq<[U]>>::eq(self.as_ref(), other.as_ref()) }
}
impl<T, U, const N: usize> PartialEq<[U]> for [T; N] where T: PartialEq<U> {
    fn eq(&self, other: &[U]) -> bool { <[T] as PartialEq<[U]>>::eq(self.as_ref(), other.as_ref()) }
}
impl<T, U, const N: usize> PartialEq<[U; N]> for [T] where T: PartialEq<U> {
    fn eq(&self, other: &[U; N]) -> bool { <[T] as PartialEq<[U]>>::eq(self.as_ref(), other.as_ref()) }
}
impl<T, U, const N: usize> PartialEq<&[U]> for [T; N] where T: PartialEq<U> {
    fn eq(&self, other: &&[U]) -> bool { <[T] as PartialEq<[U]>>::eq(self.as_ref(), other.as_ref()) }
}
impl<T, U, const N: usize> PartialEq<[U; N]> for &[T] where T: PartialEq<U> {
    fn eq(&self, other: &[U; N]) -> bool { <[T] as PartialEq<[U]>>::eq(self.as_ref(), other.as_ref()) }
}
impl<T, U, const N: usize> PartialEq<&mut [U]> for [T; N] where T: PartialEq<U> {
    fn eq(&self, other: &&mut [U]) -> bool { <[T] as PartialEq<[U]>>::eq(self.as_ref(), other.as_ref()) }
}
impl<T, U, const N: usize> PartialEq<[U; N]> for &mut [T] where T: PartialEq<U> {
    fn eq(&self, other: &[U; N]) -> bool { <[T] as PartialEq<[U]>>::eq(self.as_ref(), other.as_ref()) }
}
impl<T: Eq, const N: usize> Eq for [T; N] {}
