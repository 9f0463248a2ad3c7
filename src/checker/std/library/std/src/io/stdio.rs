use core::intrinsics;
use crate::fmt::{Arguments, Debug};
use crate::fs::File;
use crate::io::{self, BufRead, Lines, Read, Write};
use crate::panic::{RefUnwindSafe, UnwindSafe};

pub struct Stdin { state: usize }

#[must_use = "if unused stdin will immediately unlock"]
pub struct StdinLock<'a> { source: &'a (), local: *const () }

#[must_use]
pub fn stdin() -> Stdin;

impl Stdin {
    pub fn lock(&self) -> StdinLock<'static>;
    #[rustc_confusables("get_line")]
    pub fn read_line(&self, buf: &mut String) -> io::Result<usize>;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn lines(self) -> Lines<StdinLock<'static>>;
}

impl Debug for Stdin {}
impl Read for Stdin {}
impl Read for &Stdin {}
impl Read for StdinLock<'_> {}
impl BufRead for StdinLock<'_> {}
impl Debug for StdinLock<'_> {}

pub struct Stdout { state: usize }

#[must_use = "if unused stdout will immediately unlock"]
pub struct StdoutLock<'a> { source: &'a (), local: *const () }

#[must_use]
pub fn stdout() -> Stdout;

impl Stdout {
    pub fn lock(&self) -> StdoutLock<'static>;
}

impl UnwindSafe for Stdout {}
impl RefUnwindSafe for Stdout {}
impl Debug for Stdout {}
impl Write for Stdout {}
impl Write for &Stdout {}
impl UnwindSafe for StdoutLock<'_> {}
impl RefUnwindSafe for StdoutLock<'_> {}
impl Write for StdoutLock<'_> {}
impl Debug for StdoutLock<'_> {}

pub struct Stderr { state: usize }

#[must_use = "if unused stderr will immediately unlock"]
pub struct StderrLock<'a> { source: &'a (), local: *const () }

#[must_use]
pub fn stderr() -> Stderr;

impl Stderr {
    pub fn lock(&self) -> StderrLock<'static>;
}

impl UnwindSafe for Stderr {}
impl RefUnwindSafe for Stderr {}
impl Debug for Stderr {}
impl Write for Stderr {}
impl Write for &Stderr {}
impl UnwindSafe for StderrLock<'_> {}
impl RefUnwindSafe for StderrLock<'_> {}
impl Write for StderrLock<'_> {}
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
    fn write_str(&mut self, text: &str) -> core::fmt::Result { Ok(intrinsics::write_output(self.is_error, text.as_bytes())) }
}
