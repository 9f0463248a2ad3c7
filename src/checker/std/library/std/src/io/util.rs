use crate::fmt::Debug;
use crate::io::{self, BufRead, Read, Seek, Write};

pub fn copy<R, W>(reader: &mut R, writer: &mut W) -> io::Result<u64> where R: Read + ?Sized, W: Write + ?Sized {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes)?;
    writer.write_all(&bytes).map(|()| bytes.len() as u64)
}

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Empty;

#[must_use]
pub const fn empty() -> Empty { Empty }

impl Read for Empty {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> { Ok(0) }
}
impl BufRead for Empty {
    fn fill_buf(&mut self) -> io::Result<&[u8]> { Ok(&[]) }
    fn consume(&mut self, amount: usize) {}
}
impl Seek for Empty {}
impl Write for Empty {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { Ok(buf.len()) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl Write for &Empty {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { Ok(buf.len()) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}

pub struct Repeat { byte: u8 }

#[must_use]
pub const fn repeat(byte: u8) -> Repeat { Repeat { byte } }

impl Read for Repeat {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        buf.fill(self.byte);
        Ok(buf.len())
    }
}
impl Debug for Repeat {}

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Sink;

#[must_use]
pub const fn sink() -> Sink { Sink }

impl Write for Sink {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { Ok(buf.len()) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl Write for &Sink {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { Ok(buf.len()) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
