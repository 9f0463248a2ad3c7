use crate::alloc::Allocator;
use crate::fmt::Debug;
use crate::io::{BufRead, Read, Seek, Write};

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Cursor<T> { value: T }

impl<T> Cursor<T> {
    pub const fn new(inner: T) -> Cursor<T>;
    pub fn into_inner(self) -> T;
    pub const fn get_ref(&self) -> &T;
    pub const fn get_mut(&mut self) -> &mut T;
    pub const fn position(&self) -> u64;
    pub const fn set_position(&mut self, pos: u64);
}

impl<T> Cursor<T> where T: AsRef<[u8]> {
    #[unstable(feature = "cursor_split", issue = "86369")]
    pub fn split(&self) -> (&[u8], &[u8]);
}

impl<T> Cursor<T> where T: AsMut<[u8]> {
    #[unstable(feature = "cursor_split", issue = "86369")]
    pub fn split_mut(&mut self) -> (&mut [u8], &mut [u8]);
}

impl<T> Clone for Cursor<T> where T: Clone {}
impl<T> Seek for Cursor<T> where T: AsRef<[u8]> {}
impl<T> Read for Cursor<T> where T: AsRef<[u8]> {}
impl<T> BufRead for Cursor<T> where T: AsRef<[u8]> {}
impl Write for Cursor<&mut [u8]> {}
impl<A> Write for Cursor<&mut Vec<u8, A>> where A: Allocator {}
impl<A> Write for Cursor<Vec<u8, A>> where A: Allocator {}
impl<A> Write for Cursor<Box<[u8], A>> where A: Allocator {}
impl<const N: usize> Write for Cursor<[u8; N]> {}
