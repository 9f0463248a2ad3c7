use crate::fmt::Debug;
use crate::io::{self, BufRead, Read, Seek, Write};

pub fn copy<R, W>(reader: &mut R, writer: &mut W) -> io::Result<u64> where R: Read + ?Sized, W: Write + ?Sized;

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Empty;

#[must_use]
pub const fn empty() -> Empty;

impl Read for Empty {}
impl BufRead for Empty {}
impl Seek for Empty {}
impl Write for Empty {}
impl Write for &Empty {}

pub struct Repeat { state: usize }

#[must_use]
pub const fn repeat(byte: u8) -> Repeat;

impl Read for Repeat {}
impl Debug for Repeat {}

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Sink;

#[must_use]
pub const fn sink() -> Sink;

impl Write for Sink {}
impl Write for &Sink {}
