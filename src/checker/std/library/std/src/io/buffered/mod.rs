pub(crate) mod bufreader;
pub(crate) mod bufwriter;
pub(crate) mod linewriter;

use crate::error;
use crate::fmt::{Debug, Display};
use crate::io;

#[derive(Debug)]
pub struct IntoInnerError<W> { inner: W }

impl<W> IntoInnerError<W> {
    pub fn error(&self) -> &io::Error;
    pub fn into_inner(self) -> W;
    pub fn into_error(self) -> io::Error;
    pub fn into_parts(self) -> (io::Error, W);
}

impl<W> From<IntoInnerError<W>> for io::Error {}
impl<W: Send + Debug> error::Error for IntoInnerError<W> {}
impl<W> Display for IntoInnerError<W> {}
