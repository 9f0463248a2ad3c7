use crate::cmp::Ordering;

impl<T, U> PartialEq<[U]> for [T] where T: PartialEq<U> {
    fn eq(&self, other: &[U]) -> bool { self.len() == other.len() && self.iter().zip(other).all(|(a, b)| *a == *b) }
}
impl<T: Eq> Eq for [T] {}
impl<T: Ord> Ord for [T] {
    fn cmp(&self, other: &Self) -> Ordering { self.iter().cmp(other) }
}
impl<T: PartialOrd> PartialOrd for [T] {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.iter().partial_cmp(other) }
}
