use crate::fmt::Debug;
use crate::io::{self, BufWriter, IntoInnerError, Write};

pub struct LineWriter<W: ?Sized + Write> { inner: BufWriter<W> }

impl<W: Write> LineWriter<W> {
    pub fn new(inner: W) -> LineWriter<W> { LineWriter::with_capacity(1024, inner) }
    pub fn with_capacity(capacity: usize, inner: W) -> LineWriter<W> {
        LineWriter { inner: BufWriter::with_capacity(capacity, inner) }
    }
    pub fn get_mut(&mut self) -> &mut W { self.inner.get_mut() }
    pub fn into_inner(self) -> Result<W, IntoInnerError<LineWriter<W>>> {
        self.inner.into_inner().map_err(|IntoInnerError(inner, error)| IntoInnerError(LineWriter { inner }, error))
    }
}

impl<W: ?Sized + Write> LineWriter<W> {
    pub fn get_ref(&self) -> &W { self.inner.get_ref() }
}

impl<W: ?Sized + Write> Write for LineWriter<W> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        let Some(last) = buf.iter().rposition(|byte| *byte == b'\n') else { return self.inner.write(buf) };
        self.inner.write_all(&buf[..=last])?;
        self.inner.flush()?;
        self.inner.write_all(&buf[last + 1..])?;
        Ok(buf.len())
    }
    fn flush(&mut self) -> io::Result<()> { self.inner.flush() }
}
impl<W> Debug for LineWriter<W> where W: Debug + ?Sized + Write {}
