pub(crate) mod bufreader;
pub(crate) mod bufwriter;
pub(crate) mod linewriter;

use crate::error;
use crate::fmt::{Debug, Display};
use crate::io;

#[derive(Debug)]
pub struct IntoInnerError<W>(pub(super) W, pub(super) io::Error);

impl<W> IntoInnerError<W> {
    pub fn error(&self) -> &io::Error { &self.1 }
    pub fn into_inner(self) -> W { self.0 }
    pub fn into_error(self) -> io::Error { self.1 }
    pub fn into_parts(self) -> (io::Error, W) { (self.1, self.0) }
}

impl<W> From<IntoInnerError<W>> for io::Error {
    fn from(value: IntoInnerError<W>) -> Self { value.1 }
}
impl<W: Send + Debug> error::Error for IntoInnerError<W> {}
impl<W> Display for IntoInnerError<W> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result { Display::fmt(&self.1, f) }
}
