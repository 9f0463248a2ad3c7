use core::intrinsics;
use core::marker::PhantomData;
use crate::fmt::{Arguments, Debug};
use crate::fs::File;
use crate::io::{self, BufRead, Lines, Read, Write};
use crate::panic::{RefUnwindSafe, UnwindSafe};

pub struct Stdin { state: usize }

#[must_use = "if unused stdin will immediately unlock"]
pub struct StdinLock<'a> { source: &'a (), local: PhantomData<*const ()> }

#[must_use]
pub fn stdin() -> Stdin { Stdin { state: 0 } }

impl Stdin {
    pub fn lock(&self) -> StdinLock<'static> { StdinLock { source: &(), local: PhantomData } }
    #[rustc_confusables("get_line")]
    pub fn read_line(&self, buf: &mut String) -> io::Result<usize> { self.lock().read_line(buf) }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn lines(self) -> Lines<StdinLock<'static>> { self.lock().lines() }
}

impl Debug for Stdin {}
impl Read for Stdin {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> { self.lock().read(buf) }
}
impl Read for &Stdin {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> { self.lock().read(buf) }
}
impl Read for StdinLock<'_> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> { super::read_buffered(self, buf) }
}
impl BufRead for StdinLock<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        let (chunk, used) = unsafe { &mut *&raw mut INPUT };
        if *used == chunk.len() {
            *chunk = unsafe { Box::from_raw(intrinsics::read_input().cast_mut()) }.into_vec();
            *used = 0;
        }
        Ok(&chunk[*used..])
    }
    fn consume(&mut self, amount: usize) { unsafe { INPUT.1 = (INPUT.1 + amount).min((*&raw const INPUT).0.len()) } }
}
impl Debug for StdinLock<'_> {}

pub struct Stdout { state: usize }

#[must_use = "if unused stdout will immediately unlock"]
pub struct StdoutLock<'a> { source: &'a (), local: PhantomData<*const ()> }

#[must_use]
pub fn stdout() -> Stdout { Stdout { state: 0 } }

impl Stdout {
    pub fn lock(&self) -> StdoutLock<'static> { StdoutLock { source: &(), local: PhantomData } }
}

impl UnwindSafe for Stdout {}
impl RefUnwindSafe for Stdout {}
impl Debug for Stdout {}
impl Write for Stdout {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { Ok(write_bytes(false, buf)) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl Write for &Stdout {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { Ok(write_bytes(false, buf)) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl UnwindSafe for StdoutLock<'_> {}
impl RefUnwindSafe for StdoutLock<'_> {}
impl Write for StdoutLock<'_> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { Ok(write_bytes(false, buf)) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl Debug for StdoutLock<'_> {}

pub struct Stderr { state: usize }

#[must_use = "if unused stderr will immediately unlock"]
pub struct StderrLock<'a> { source: &'a (), local: PhantomData<*const ()> }

#[must_use]
pub fn stderr() -> Stderr { Stderr { state: 0 } }

impl Stderr {
    pub fn lock(&self) -> StderrLock<'static> { StderrLock { source: &(), local: PhantomData } }
}

impl UnwindSafe for Stderr {}
impl RefUnwindSafe for Stderr {}
impl Debug for Stderr {}
impl Write for Stderr {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { Ok(write_bytes(true, buf)) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl Write for &Stderr {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { Ok(write_bytes(true, buf)) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl UnwindSafe for StderrLock<'_> {}
impl RefUnwindSafe for StderrLock<'_> {}
impl Write for StderrLock<'_> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> { Ok(write_bytes(true, buf)) }
    fn flush(&mut self) -> io::Result<()> { Ok(()) }
}
impl Debug for StderrLock<'_> {}

pub trait IsTerminal {
    fn is_terminal(&self) -> bool;
}

impl IsTerminal for File {}
impl IsTerminal for Stderr {}
impl IsTerminal for StderrLock<'_> {}
impl IsTerminal for Stdin {}
impl IsTerminal for StdinLock<'_> {}
impl IsTerminal for Stdout {}
impl IsTerminal for StdoutLock<'_> {}

#[doc(hidden)]
#[unstable(feature = "print_internals", issue = "none")]
pub fn _print(text: Arguments<'_>) { let _ = core::fmt::write(&mut Stream { is_error: false }, text); }
#[doc(hidden)]
#[unstable(feature = "print_internals", issue = "none")]
pub fn _eprint(text: Arguments<'_>) { let _ = core::fmt::write(&mut Stream { is_error: true }, text); }

struct Stream { is_error: bool }

impl core::fmt::Write for Stream {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        Ok(intrinsics::write_output(self.is_error, text.as_bytes()))
    }
}

// What was last read from standard input, and how much of it the program has taken.
static mut INPUT: (Vec<u8>, usize) = (Vec::new(), 0);

fn write_bytes(is_error: bool, bytes: &[u8]) -> usize {
    intrinsics::write_output(is_error, bytes);
    bytes.len()
}
