use crate::alloc::Allocator;
use crate::fmt::Debug;
use crate::io::{self, BufRead, Error, ErrorKind, Read, Seek, SeekFrom, Write};

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Cursor<T> { inner: T, pos: u64 }

impl<T> Cursor<T> {
    pub const fn new(inner: T) -> Cursor<T> { Cursor { inner, pos: 0 } }
    pub fn into_inner(self) -> T { self.inner }
    pub const fn get_ref(&self) -> &T { &self.inner }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.inner }
    pub const fn position(&self) -> u64 { self.pos }
    pub const fn set_position(&mut self, pos: u64) { self.pos = pos }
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
impl<T> Seek for Cursor<T> where T: AsRef<[u8]> {
    fn seek(&mut self, pos: SeekFrom) -> io::Result<u64> {
        let target = match pos {
            SeekFrom::Start(at) => Some(at),
            SeekFrom::End(by) => (self.inner.as_ref().len() as u64).checked_add_signed(by),
            SeekFrom::Current(by) => self.pos.checked_add_signed(by),
        };
        let message = "invalid seek to a negative or overflowing position";
        target.inspect(|at| self.pos = *at).ok_or_else(|| Error::with_message(ErrorKind::InvalidInput, message))
    }
}
impl<T> Read for Cursor<T> where T: AsRef<[u8]> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> { super::read_buffered(self, buf) }
}
impl<T> BufRead for Cursor<T> where T: AsRef<[u8]> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> { Ok(self.inner.as_ref().get(self.pos as usize..).unwrap_or(&[])) }
    fn consume(&mut self, amount: usize) { self.pos += amount as u64 }
}
impl Write for Cursor<&mut [u8]> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { overwrite(&mut self.inner[..], &mut self.pos, buf) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl<A> Write for Cursor<&mut Vec<u8, A>> where A: Allocator {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.inner.resize(self.inner.len().max(self.pos as usize + buf.len()), 0);
        overwrite(&mut self.inner, &mut self.pos, buf)
    }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl<A> Write for Cursor<Vec<u8, A>> where A: Allocator {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.inner.resize(self.inner.len().max(self.pos as usize + buf.len()), 0);
        overwrite(&mut self.inner, &mut self.pos, buf)
    }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl<A> Write for Cursor<Box<[u8], A>> where A: Allocator {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { overwrite(&mut self.inner[..], &mut self.pos, buf) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl<const N: usize> Write for Cursor<[u8; N]> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { overwrite(&mut self.inner[..], &mut self.pos, buf) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}

fn overwrite(all: &mut [u8], pos: &mut u64, bytes: &[u8]) -> io::Result<usize> {
    all.get_mut(*pos as usize..).unwrap_or(&mut []).write(bytes).inspect(|count| *pos += *count as u64)
}
