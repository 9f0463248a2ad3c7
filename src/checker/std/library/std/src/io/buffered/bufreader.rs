use core::intrinsics;
use core::ops::Range;
use core::ptr;
use crate::fmt::Debug;
use crate::io::{self, BufRead, Read, Seek};

pub struct BufReader<R: ?Sized> { storage: Box<[u8]>, unread: Range<usize>, inner: R }

impl<R: Read> BufReader<R> {
    pub fn new(inner: R) -> BufReader<R> { Self::with_capacity(8192, inner) }
    pub fn with_capacity(capacity: usize, inner: R) -> BufReader<R> {
        let storage = ptr::slice_from_raw_parts_mut(intrinsics::allocate(capacity, 1), capacity);
        BufReader { storage: unsafe { Box::from_raw(storage) }, unread: 0..0, inner }
    }
}

impl<R: Read + ?Sized> BufReader<R> {
    #[unstable(feature = "bufreader_peek", issue = "128405")]
    pub fn peek(&mut self, n: usize) -> io::Result<&[u8]>;
}

impl<R: ?Sized> BufReader<R> {
    pub fn get_ref(&self) -> &R { &self.inner }
    pub fn get_mut(&mut self) -> &mut R { &mut self.inner }
    pub fn buffer(&self) -> &[u8] { &self.storage[self.unread.clone()] }
    pub fn capacity(&self) -> usize { self.storage.len() }
    pub fn into_inner(self) -> R where R: Sized { self.inner }
}

impl<R: ?Sized + Seek> BufReader<R> {
    pub fn seek_relative(&mut self, offset: i64) -> io::Result<()>;
}

impl<R: ?Sized + Read> Read for BufReader<R> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        if self.unread.is_empty() && buf.len() >= self.capacity() { return self.inner.read(buf); }
        io::read_buffered(self, buf)
    }
}
impl<R: ?Sized + Read> BufRead for BufReader<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.unread.is_empty() { self.unread = 0..self.inner.read(&mut self.storage)?; }
        Ok(self.buffer())
    }
    fn consume(&mut self, amount: usize) { self.unread.start = self.unread.end.min(self.unread.start + amount) }
}
impl<R> Debug for BufReader<R> where R: ?Sized + Debug {}
impl<R: ?Sized + Seek> Seek for BufReader<R> {}
