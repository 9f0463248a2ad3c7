use core::intrinsics;
use crate::convert::Infallible;
use crate::ffi::OsStr;
use crate::fmt::{Debug, Display};
use crate::fs::File;
use crate::io::{self, PipeReader, PipeWriter, Read, Stderr, Stdout, Write};
use crate::path::Path;

pub struct Child {
    pub stdin: Option<ChildStdin>,
    pub stdout: Option<ChildStdout>,
    pub stderr: Option<ChildStderr>,
    state: usize,
}
impl Debug for Child {}

pub struct ChildStdin { state: usize }
impl Write for ChildStdin {}
impl Write for &ChildStdin {}
impl Debug for ChildStdin {}

pub struct ChildStdout { state: usize }
impl Read for ChildStdout {}
impl Debug for ChildStdout {}

pub struct ChildStderr { state: usize }
impl Read for ChildStderr {}
impl Debug for ChildStderr {}

pub struct Command { state: usize }

impl Command {
    pub fn new<S: AsRef<OsStr>>(program: S) -> Command;
    pub fn arg<S: AsRef<OsStr>>(&mut self, arg: S) -> &mut Command;
    pub fn args<I, S>(&mut self, args: I) -> &mut Command where I: IntoIterator<Item = S>, S: AsRef<OsStr>;
    pub fn env<K, V>(&mut self, key: K, val: V) -> &mut Command where K: AsRef<OsStr>, V: AsRef<OsStr>;
    pub fn envs<I, K, V>(&mut self, vars: I) -> &mut Command
        where I: IntoIterator<Item = (K, V)>, K: AsRef<OsStr>, V: AsRef<OsStr>;
    pub fn env_remove<K: AsRef<OsStr>>(&mut self, key: K) -> &mut Command;
    pub fn env_clear(&mut self) -> &mut Command;
    pub fn current_dir<P: AsRef<Path>>(&mut self, dir: P) -> &mut Command;
    pub fn stdin<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command;
    pub fn stdout<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command;
    pub fn stderr<T: Into<Stdio>>(&mut self, cfg: T) -> &mut Command;
    pub fn spawn(&mut self) -> io::Result<Child>;
    pub fn output(&mut self) -> io::Result<Output>;
    pub fn status(&mut self) -> io::Result<ExitStatus>;
    #[must_use]
    pub fn get_program(&self) -> &OsStr;
    pub fn get_args(&self) -> CommandArgs<'_>;
    pub fn get_envs(&self) -> CommandEnvs<'_>;
    #[must_use]
    pub fn get_current_dir(&self) -> Option<&Path>;
    #[must_use]
    #[unstable(feature = "command_resolved_envs", issue = "149070")]
    pub fn get_env_clear(&self) -> bool;
}

impl Debug for Command {}

#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct CommandArgs<'a> { source: &'a (), local: *const () }
impl<'a> Iterator for CommandArgs<'a> { type Item = &'a OsStr; }
impl<'a> ExactSizeIterator for CommandArgs<'a> {}

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct CommandEnvs<'a> { source: &'a () }
impl<'a> Iterator for CommandEnvs<'a> { type Item = (&'a OsStr, Option<&'a OsStr>); }
impl<'a> ExactSizeIterator for CommandEnvs<'a> {}
impl<'a> Debug for CommandEnvs<'a> {}

#[derive(Clone, PartialEq, Eq)]
pub struct Output { pub status: ExitStatus, pub stdout: Vec<u8>, pub stderr: Vec<u8> }
impl Debug for Output {}

pub struct Stdio { state: usize }

impl Stdio {
    #[must_use]
    pub fn piped() -> Stdio;
    #[must_use]
    pub fn inherit() -> Stdio;
    #[must_use]
    pub fn null() -> Stdio;
    #[unstable(feature = "stdio_makes_pipe", issue = "98288")]
    pub fn makes_pipe(&self) -> bool;
}

impl Debug for Stdio {}
impl From<ChildStdin> for Stdio {}
impl From<ChildStdout> for Stdio {}
impl From<ChildStderr> for Stdio {}
impl From<File> for Stdio {}
impl From<Stdout> for Stdio {}
impl From<Stderr> for Stdio {}
impl From<PipeWriter> for Stdio {}
impl From<PipeReader> for Stdio {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExitStatus { state: usize }
impl Default for ExitStatus {}

impl ExitStatus {
    #[must_use]
    pub fn success(&self) -> bool;
    #[must_use]
    pub fn code(&self) -> Option<i32>;
}

impl Display for ExitStatus {}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExitCode(pub(crate) u8);

impl ExitCode {
    pub const SUCCESS: ExitCode = ExitCode(0);
    pub const FAILURE: ExitCode = ExitCode(1);
    #[unstable(feature = "exitcode_exit_method", issue = "97100")]
    pub fn exit_process(self) -> !;
}

impl Default for ExitCode {}
impl From<u8> for ExitCode {
    fn from(value: u8) -> Self { ExitCode(value) }
}

impl Child {
    pub fn kill(&mut self) -> io::Result<()>;
    #[must_use]
    pub fn id(&self) -> u32;
    pub fn wait(&mut self) -> io::Result<ExitStatus>;
    pub fn try_wait(&mut self) -> io::Result<Option<ExitStatus>>;
    pub fn wait_with_output(self) -> io::Result<Output>;
}

pub fn exit(code: i32) -> ! { intrinsics::exit(code) }
pub fn abort() -> ! { intrinsics::abort() }

#[must_use]
pub fn id() -> u32;

#[lang = "termination"]
#[rustc_on_unimplemented(
    on(
        cause = "MainFunctionType",
        message = "`main` has invalid return type `{Self}`",
        label = "`main` can only return types that implement `{This}`",
    ),
)]
pub trait Termination {
    fn report(self) -> ExitCode;
}

impl Termination for () {
    fn report(self) -> ExitCode { ExitCode(0) }
}
impl Termination for ! {}
impl Termination for Infallible {}
impl Termination for ExitCode {
    fn report(self) -> ExitCode { self }
}
impl<T: Termination, E: Debug> Termination for Result<T, E> {
    fn report(self) -> ExitCode {
        let error = match self { Ok(value) => return value.report(), Err(error) => error };
        let message = String::from("Error: ") + &core::fmt::from_fn(|f| error.fmt(f)).to_string() + "\n";
        intrinsics::write_output(true, message.as_bytes());
        ExitCode(1)
    }
}
