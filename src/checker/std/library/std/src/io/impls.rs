use core::mem;
use crate::alloc::Allocator;
use crate::collections::vec_deque::VecDeque;
use crate::io::{self, BufRead, Read, Seek, Write};

impl<R: Read + ?Sized> Read for &mut R {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> { (**self).read(buf) }
}
impl<W: Write + ?Sized> Write for &mut W {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { (**self).write(buf) }
    fn flush(&mut self) -> io::Result<()> { (**self).flush() }
    fn write_all(&mut self, buf: &[u8]) -> io::Result<()> { (**self).write_all(buf) }
}
impl<S: Seek + ?Sized> Seek for &mut S {
    fn seek(&mut self, pos: io::SeekFrom) -> io::Result<u64> { (**self).seek(pos) }
}
impl<B: BufRead + ?Sized> BufRead for &mut B {
    fn fill_buf(&mut self) -> io::Result<&[u8]> { (**self).fill_buf() }
    fn consume(&mut self, amount: usize) { (**self).consume(amount) }
}
impl<R: Read + ?Sized> Read for Box<R> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> { (**self).read(buf) }
}
impl<W: Write + ?Sized> Write for Box<W> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { (**self).write(buf) }
    fn flush(&mut self) -> io::Result<()> { (**self).flush() }
    fn write_all(&mut self, buf: &[u8]) -> io::Result<()> { (**self).write_all(buf) }
}
impl<S: Seek + ?Sized> Seek for Box<S> {
    fn seek(&mut self, pos: io::SeekFrom) -> io::Result<u64> { (**self).seek(pos) }
}
impl<B: BufRead + ?Sized> BufRead for Box<B> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> { (**self).fill_buf() }
    fn consume(&mut self, amount: usize) { (**self).consume(amount) }
}
impl Read for &[u8] {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        let (taken, rest) = self.split_at(buf.len().min(self.len()));
        buf[..taken.len()].copy_from_slice(taken);
        *self = rest;
        Ok(taken.len())
    }
}
impl BufRead for &[u8] {
    fn fill_buf(&mut self) -> io::Result<&[u8]> { Ok(self) }
    fn consume(&mut self, amount: usize) { *self = &self[amount..] }
}
impl Write for &mut [u8] {
    fn write(&mut self, mut buf: &[u8]) -> io::Result<usize> {
        let count = buf.read(self)?;
        *self = &mut mem::take(self)[count..];
        Ok(count)
    }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl<A: Allocator> Write for Vec<u8, A> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.extend_from_slice(buf);
        Ok(buf.len())
    }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl<A: Allocator> Read for VecDeque<u8, A> {}
impl<A: Allocator> BufRead for VecDeque<u8, A> {}
impl<A: Allocator> Write for VecDeque<u8, A> {}
