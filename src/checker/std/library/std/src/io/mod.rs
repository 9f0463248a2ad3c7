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

use crate::fmt::{Arguments, Debug};
use crate::ops::{Deref, DerefMut};
use crate::result;

#[rustc_diagnostic_item = "IoRead"]
pub trait Read {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;
    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> { native!() }
    #[unstable(feature = "can_vector", issue = "69941")]
    fn is_read_vectored(&self) -> bool { native!() }
    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> { native!() }
    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> { native!() }
    fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> { native!() }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { native!() }
    fn bytes(self) -> Bytes<Self> where Self: Sized { native!() }
    fn chain<R: Read>(self, next: R) -> Chain<Self, R> where Self: Sized { native!() }
    fn take(self, limit: u64) -> Take<Self> where Self: Sized { native!() }
    #[unstable(feature = "read_array", issue = "148848")]
    fn read_array<const N: usize>(&mut self) -> Result<[u8; N]> where Self: Sized { native!() }
}

pub fn read_to_string<R: Read>(reader: R) -> Result<String>;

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
    fn write_all(&mut self, buf: &[u8]) -> Result<()> { native!() }
    #[unstable(feature = "write_all_vectored", issue = "70436")]
    fn write_all_vectored(&mut self, bufs: &mut [IoSlice<'_>]) -> Result<()> { native!() }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> { native!() }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { native!() }
}

#[rustc_diagnostic_item = "IoSeek"]
pub trait Seek {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64>;
    fn rewind(&mut self) -> Result<()> { native!() }
    #[unstable(feature = "seek_stream_len", issue = "59359")]
    fn stream_len(&mut self) -> Result<u64> { native!() }
    fn stream_position(&mut self) -> Result<u64> { native!() }
    fn seek_relative(&mut self, offset: i64) -> Result<()> { native!() }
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
    fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> { native!() }
    fn skip_until(&mut self, byte: u8) -> Result<usize> { native!() }
    fn read_line(&mut self, buf: &mut String) -> Result<usize> { native!() }
    fn split(self, byte: u8) -> Split<Self> where Self: Sized { native!() }
    fn lines(self) -> Lines<Self> where Self: Sized { native!() }
}

#[derive(Debug)]
pub struct Chain<T, U> { value: T, other: U }

impl<T, U> Chain<T, U> {
    pub fn into_inner(self) -> (T, U);
    pub fn get_ref(&self) -> (&T, &U);
    pub fn get_mut(&mut self) -> (&mut T, &mut U);
}

impl<T: Read, U: Read> Read for Chain<T, U> {}
impl<T: BufRead, U: BufRead> BufRead for Chain<T, U> {}

#[derive(Debug)]
pub struct Take<T> { value: T }

impl<T> Take<T> {
    pub fn limit(&self) -> u64;
    #[unstable(feature = "seek_io_take_position", issue = "97227")]
    pub fn position(&self) -> u64;
    pub fn set_limit(&mut self, limit: u64);
    pub fn into_inner(self) -> T;
    pub fn get_ref(&self) -> &T;
    pub fn get_mut(&mut self) -> &mut T;
}

impl<T: Read> Read for Take<T> {}
impl<T: BufRead> BufRead for Take<T> {}
impl<T: Seek> Seek for Take<T> {}

#[derive(Debug)]
pub struct Bytes<R> { inner: R }
impl<R: Read> Iterator for Bytes<R> { type Item = result::Result<u8, Error>; }

#[derive(Debug)]
pub struct Split<B> { inner: B }
impl<B: BufRead> Iterator for Split<B> { type Item = result::Result<Vec<u8>, Error>; }

#[derive(Debug)]
pub struct Lines<B> { inner: B }
impl<B: BufRead> Iterator for Lines<B> { type Item = result::Result<String, Error>; }

pub use self::stdio::{_eprint, _print};

pub mod prelude {
    pub use super::{BufRead, Read, Seek, Write};
}
