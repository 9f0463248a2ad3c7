use crate::error::Error;
use crate::fmt::{Debug, Display};
use crate::io::{IntoInnerError, Seek, Write};

pub struct BufWriter<W: ?Sized + Write> { inner: W }

impl<W: Write> BufWriter<W> {
    pub fn new(inner: W) -> BufWriter<W>;
    pub fn with_capacity(capacity: usize, inner: W) -> BufWriter<W>;
    pub fn into_inner(self) -> Result<W, IntoInnerError<BufWriter<W>>>;
    pub fn into_parts(self) -> (W, Result<Vec<u8>, WriterPanicked>);
}

impl<W: ?Sized + Write> BufWriter<W> {
    pub fn get_ref(&self) -> &W;
    pub fn get_mut(&mut self) -> &mut W;
    pub fn buffer(&self) -> &[u8];
    pub fn capacity(&self) -> usize;
}

pub struct WriterPanicked { state: usize }

impl WriterPanicked {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_inner(self) -> Vec<u8>;
}

impl Error for WriterPanicked {}
impl Display for WriterPanicked {}
impl Debug for WriterPanicked {}
impl<W: ?Sized + Write> Write for BufWriter<W> {}
impl<W> Debug for BufWriter<W> where W: Debug + ?Sized + Write {}
impl<W: ?Sized + Write + Seek> Seek for BufWriter<W> {}
impl<W: ?Sized + Write> Drop for BufWriter<W> {}
