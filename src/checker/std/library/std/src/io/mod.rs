mod buffered;
mod cursor;
mod error;
mod impls;
mod pipe;
mod stdio;
mod util;

pub use self::buffered::IntoInnerError;
pub use self::buffered::bufreader::BufReader;
pub use self::buffered::bufwriter::{BufWriter, WriterPanicked};
pub use self::buffered::linewriter::LineWriter;
pub use self::cursor::Cursor;
pub use self::error::{Error, ErrorKind, RawOsError, Result};
pub use self::pipe::{PipeReader, PipeWriter, pipe};
pub use self::stdio::{IsTerminal, Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock, stderr, stdin, stdout};
pub use self::util::{Empty, Repeat, Sink, copy, empty, repeat, sink};

use core::fmt;
use core::intrinsics;
use core::panicking::panic;
use crate::fmt::{Arguments, Debug};
use crate::ops::{Deref, DerefMut};
use crate::result;

#[rustc_diagnostic_item = "IoRead"]
pub trait Read {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;
    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> { native!() }
    #[unstable(feature = "can_vector", issue = "69941")]
    fn is_read_vectored(&self) -> bool { native!() }
    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        let (start, mut chunk) = (buf.len(), [0; 4096]);
        loop {
            match retrying(|| self.read(&mut chunk))? {
                0 => return Ok(buf.len() - start),
                count => buf.extend_from_slice(&chunk[..count]),
            }
        }
    }
    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
        appending_text(buf, |bytes| self.read_to_end(bytes))
    }
    fn read_exact(&mut self, mut buf: &mut [u8]) -> Result<()> {
        while !buf.is_empty() {
            match retrying(|| self.read(buf))? {
                0 => return Err(Error::with_message(ErrorKind::UnexpectedEof, "failed to fill whole buffer")),
                count => buf = &mut buf[count..],
            }
        }
        Ok(())
    }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
    fn bytes(self) -> Bytes<Self> where Self: Sized { Bytes { inner: self } }
    fn chain<R: Read>(self, next: R) -> Chain<Self, R> where Self: Sized {
        Chain { first: self, second: next, is_first_done: false }
    }
    fn take(self, limit: u64) -> Take<Self> where Self: Sized { Take { inner: self, limit } }
    #[unstable(feature = "read_array", issue = "148848")]
    fn read_array<const N: usize>(&mut self) -> Result<[u8; N]> where Self: Sized { native!() }
}

pub fn read_to_string<R: Read>(mut reader: R) -> Result<String> {
    let mut text = String::new();
    reader.read_to_string(&mut text).map(|_| text)
}

pub struct IoSliceMut<'a> { source: &'a mut () }
unsafe impl<'a> Send for IoSliceMut<'a> {}
unsafe impl<'a> Sync for IoSliceMut<'a> {}
impl<'a> Debug for IoSliceMut<'a> {}

impl<'a> IoSliceMut<'a> {
    pub fn new(buf: &'a mut [u8]) -> IoSliceMut<'a>;
    pub fn advance(&mut self, n: usize);
    pub fn advance_slices(bufs: &mut &mut [IoSliceMut<'a>], n: usize);
    #[unstable(feature = "io_slice_as_bytes", issue = "132818")]
    pub const fn into_slice(self) -> &'a mut [u8];
}

impl<'a> Deref for IoSliceMut<'a> { type Target = [u8]; }
impl<'a> DerefMut for IoSliceMut<'a> {}

#[derive(Clone, Copy)]
pub struct IoSlice<'a> { source: &'a () }
unsafe impl<'a> Send for IoSlice<'a> {}
unsafe impl<'a> Sync for IoSlice<'a> {}
impl<'a> Debug for IoSlice<'a> {}

impl<'a> IoSlice<'a> {
    #[must_use]
    pub fn new(buf: &'a [u8]) -> IoSlice<'a>;
    pub fn advance(&mut self, n: usize);
    pub fn advance_slices(bufs: &mut &mut [IoSlice<'a>], n: usize);
    #[unstable(feature = "io_slice_as_bytes", issue = "132818")]
    pub const fn as_slice(self) -> &'a [u8];
}

impl<'a> Deref for IoSlice<'a> { type Target = [u8]; }

#[rustc_diagnostic_item = "IoWrite"]
pub trait Write {
    fn write(&mut self, buf: &[u8]) -> Result<usize>;
    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> { native!() }
    #[unstable(feature = "can_vector", issue = "69941")]
    fn is_write_vectored(&self) -> bool { native!() }
    fn flush(&mut self) -> Result<()>;
    fn write_all(&mut self, mut buf: &[u8]) -> Result<()> {
        while !buf.is_empty() {
            match retrying(|| self.write(buf))? {
                0 => return Err(Error::with_message(ErrorKind::WriteZero, "failed to write whole buffer")),
                count => buf = &buf[count..],
            }
        }
        Ok(())
    }
    #[unstable(feature = "write_all_vectored", issue = "70436")]
    fn write_all_vectored(&mut self, bufs: &mut [IoSlice<'_>]) -> Result<()> { native!() }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        let mut output = TextOutput { writer: self, result: Ok(()) };
        if fmt::write(&mut output, args).is_err() && output.result.is_ok() {
            panic("a formatting trait implementation returned an error when the underlying stream did not")
        }
        output.result
    }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
}

#[rustc_diagnostic_item = "IoSeek"]
pub trait Seek {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64>;
    fn rewind(&mut self) -> Result<()> { self.seek(SeekFrom::Start(0)).map(drop) }
    #[unstable(feature = "seek_stream_len", issue = "59359")]
    fn stream_len(&mut self) -> Result<u64> { native!() }
    fn stream_position(&mut self) -> Result<u64> { self.seek(SeekFrom::Current(0)) }
    fn seek_relative(&mut self, offset: i64) -> Result<()> { self.seek(SeekFrom::Current(offset)).map(drop) }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SeekFrom {
    Start(u64),
    End(i64),
    Current(i64),
}

#[rustc_diagnostic_item = "IoBufRead"]
pub trait BufRead: Read {
    fn fill_buf(&mut self) -> Result<&[u8]>;
    fn consume(&mut self, amount: usize);
    #[unstable(feature = "buf_read_has_data_left", issue = "86423")]
    fn has_data_left(&mut self) -> Result<bool> { native!() }
    fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> {
        let start = buf.len();
        loop {
            let available = self.fill_buf()?;
            let found = intrinsics::find_bytes(available, &[byte]);
            let count = found.map_or(available.len(), |at| at + 1);
            buf.extend_from_slice(&available[..count]);
            self.consume(count);
            if found.is_some() || count == 0 { return Ok(buf.len() - start); }
        }
    }
    fn skip_until(&mut self, byte: u8) -> Result<usize> { self.read_until(byte, &mut Vec::new()) }
    fn read_line(&mut self, buf: &mut String) -> Result<usize> {
        appending_text(buf, |bytes| self.read_until(b'\n', bytes))
    }
    fn split(self, byte: u8) -> Split<Self> where Self: Sized { Split { inner: self, delimiter: byte } }
    fn lines(self) -> Lines<Self> where Self: Sized { Lines { inner: self } }
}

#[derive(Debug)]
pub struct Chain<T, U> { first: T, second: U, is_first_done: bool }

impl<T, U> Chain<T, U> {
    pub fn into_inner(self) -> (T, U);
    pub fn get_ref(&self) -> (&T, &U);
    pub fn get_mut(&mut self) -> (&mut T, &mut U);
}

impl<T: Read, U: Read> Read for Chain<T, U> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let count = if self.is_first_done { 0 } else { self.first.read(buf)? };
        if count > 0 || buf.is_empty() { return Ok(count); }
        self.is_first_done = true;
        self.second.read(buf)
    }
}
impl<T: BufRead, U: BufRead> BufRead for Chain<T, U> {}

#[derive(Debug)]
pub struct Take<T> { inner: T, limit: u64 }

impl<T> Take<T> {
    pub fn limit(&self) -> u64 { self.limit }
    #[unstable(feature = "seek_io_take_position", issue = "97227")]
    pub fn position(&self) -> u64;
    pub fn set_limit(&mut self, limit: u64) { self.limit = limit }
    pub fn into_inner(self) -> T { self.inner }
    pub fn get_ref(&self) -> &T { &self.inner }
    pub fn get_mut(&mut self) -> &mut T { &mut self.inner }
}

impl<T: Read> Read for Take<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let len = self.limit.min(buf.len() as u64) as usize;
        if len == 0 { Ok(0) } else { self.inner.read(&mut buf[..len]).inspect(|count| self.limit -= *count as u64) }
    }
}
impl<T: BufRead> BufRead for Take<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.limit == 0 { return Ok(&[]); }
        self.inner.fill_buf().map(|available| &available[..self.limit.min(available.len() as u64) as usize])
    }
    fn consume(&mut self, amount: usize) {
        let count = self.limit.min(amount as u64);
        self.limit -= count;
        self.inner.consume(count as usize)
    }
}
impl<T: Seek> Seek for Take<T> {}

#[derive(Debug)]
pub struct Bytes<R> { inner: R }
impl<R: Read> Iterator for Bytes<R> {
    type Item = result::Result<u8, Error>;
    fn next(&mut self) -> Option<Self::Item> {
        let mut byte = [0];
        retrying(|| self.inner.read(&mut byte)).map(|count| (count > 0).then_some(byte[0])).transpose()
    }
}

#[derive(Debug)]
pub struct Split<B> { inner: B, delimiter: u8 }
impl<B: BufRead> Iterator for Split<B> {
    type Item = result::Result<Vec<u8>, Error>;
    fn next(&mut self) -> Option<Self::Item> {
        let mut piece = Vec::new();
        let count = self.inner.read_until(self.delimiter, &mut piece);
        piece.pop_if(|last| *last == self.delimiter);
        count.map(|count| (count > 0).then_some(piece)).transpose()
    }
}

#[derive(Debug)]
pub struct Lines<B> { inner: B }
impl<B: BufRead> Iterator for Lines<B> {
    type Item = result::Result<String, Error>;
    fn next(&mut self) -> Option<Self::Item> {
        let mut line = String::new();
        self.inner.read_line(&mut line).map(|_| line.lines().next().map(String::from)).transpose()
    }
}

pub use self::stdio::{_eprint, _print};

pub mod prelude {
    pub use super::{BufRead, Read, Seek, Write};
}

fn retrying(mut attempt: impl FnMut() -> Result<usize>) -> Result<usize> {
    loop {
        let result = attempt();
        if !result.as_ref().is_err_and(|error| error.kind() == ErrorKind::Interrupted) { return result; }
    }
}

fn appending_text(text: &mut String, read: impl FnOnce(&mut Vec<u8>) -> Result<usize>) -> Result<usize> {
    let mut bytes = Vec::new();
    let count = read(&mut bytes)?;
    let invalid = |_| Error::with_message(ErrorKind::InvalidData, "stream did not contain valid UTF-8");
    text.push_str(str::from_utf8(&bytes).map_err(invalid)?);
    Ok(count)
}

fn read_buffered(reader: &mut (impl BufRead + ?Sized), into: &mut [u8]) -> Result<usize> {
    let count = reader.fill_buf()?.read(into)?;
    reader.consume(count);
    Ok(count)
}

struct TextOutput<'a, W: ?Sized> { writer: &'a mut W, result: Result<()> }

impl<W: Write + ?Sized> fmt::Write for TextOutput<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.result = self.writer.write_all(text.as_bytes());
        if self.result.is_ok() { Ok(()) } else { Err(fmt::Error) }
    }
}
