use crate::io::{self, Read, Write};

pub fn pipe() -> io::Result<(PipeReader, PipeWriter)>;

#[derive(Debug)]
pub struct PipeReader { state: usize }

#[derive(Debug)]
pub struct PipeWriter { state: usize }

impl PipeReader {
    pub fn try_clone(&self) -> io::Result<Self>;
}

impl PipeWriter {
    pub fn try_clone(&self) -> io::Result<Self>;
}

impl Read for &PipeReader {}
impl Read for PipeReader {}
impl Write for &PipeWriter {}
impl Write for PipeWriter {}
