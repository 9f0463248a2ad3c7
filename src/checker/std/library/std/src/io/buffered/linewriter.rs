use crate::fmt::Debug;
use crate::io::{IntoInnerError, Write};

pub struct LineWriter<W: ?Sized + Write> { inner: W }

impl<W: Write> LineWriter<W> {
    pub fn new(inner: W) -> LineWriter<W>;
    pub fn with_capacity(capacity: usize, inner: W) -> LineWriter<W>;
    pub fn get_mut(&mut self) -> &mut W;
    pub fn into_inner(self) -> Result<W, IntoInnerError<LineWriter<W>>>;
}

impl<W: ?Sized + Write> LineWriter<W> {
    pub fn get_ref(&self) -> &W;
}

impl<W: ?Sized + Write> Write for LineWriter<W> {}
impl<W> Debug for LineWriter<W> where W: Debug + ?Sized + Write {}
