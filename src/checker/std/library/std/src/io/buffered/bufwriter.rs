use core::mem::ManuallyDrop;
use core::ptr;
use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::io::{self, IntoInnerError, Seek, Write};

pub struct BufWriter<W: ?Sized + Write> { pending: Vec<u8>, inner: W }

impl<W: Write> BufWriter<W> {
    pub fn new(inner: W) -> BufWriter<W> { Self::with_capacity(8192, inner) }
    pub fn with_capacity(capacity: usize, inner: W) -> BufWriter<W> {
        BufWriter { pending: Vec::with_capacity(capacity), inner }
    }
    pub fn into_inner(mut self) -> Result<W, IntoInnerError<BufWriter<W>>> {
        match self.write_pending() {
            Ok(()) => Ok(self.into_parts().0),
            Err(error) => Err(IntoInnerError(self, error)),
        }
    }
    pub fn into_parts(self) -> (W, Result<Vec<u8>, WriterPanicked>) {
        let this = ManuallyDrop::new(self);
        unsafe { (ptr::read(&this.inner), Ok(ptr::read(&this.pending))) }
    }
}

impl<W: ?Sized + Write> BufWriter<W> {
    pub fn get_ref(&self) -> &W { &self.inner }
    pub fn get_mut(&mut self) -> &mut W { &mut self.inner }
    pub fn buffer(&self) -> &[u8] { &self.pending }
    pub fn capacity(&self) -> usize { self.pending.capacity() }
}

pub struct WriterPanicked { state: usize }

impl WriterPanicked {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_inner(self) -> Vec<u8>;
}

impl Error for WriterPanicked {}
impl Display for WriterPanicked {}
impl Debug for WriterPanicked {}
impl<W: ?Sized + Write> Write for BufWriter<W> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        if self.pending.len() + buf.len() > self.capacity() { self.write_pending()? }
        if buf.len() >= self.capacity() { self.inner.write(buf) } else { self.pending.write(buf) }
    }
    fn flush(&mut self) -> io::Result<()> { self.write_pending().and_then(|()| self.inner.flush()) }
}
impl<W> Debug for BufWriter<W> where W: Debug + ?Sized + Write {}
impl<W: ?Sized + Write + Seek> Seek for BufWriter<W> {
    fn seek(&mut self, pos: io::SeekFrom) -> io::Result<u64> {
        self.write_pending().and_then(|()| self.inner.seek(pos))
    }
}
impl<W: ?Sized + Write> Drop for BufWriter<W> {
    fn drop(&mut self) { let _ = self.write_pending(); }
}

impl<W: ?Sized + Write> BufWriter<W> {
    fn write_pending(&mut self) -> io::Result<()> { self.inner.write_all(&self.pending).map(|()| self.pending.clear()) }
}
