use core::fmt::{self, Formatter};
use core::intrinsics;
use crate::error::Error;
use crate::ffi::{OsStr, OsString};
use crate::fmt::{Debug, Display};
use crate::io;
use crate::path::{Path, PathBuf};

pub fn current_dir() -> io::Result<PathBuf>;
pub fn set_current_dir<P: AsRef<Path>>(path: P) -> io::Result<()>;

pub struct Vars { local: *const () }

pub struct VarsOs { local: *const () }

#[must_use]
pub fn vars() -> Vars;

#[must_use]
pub fn vars_os() -> VarsOs;

impl Iterator for Vars { type Item = (String, String); }
impl Debug for Vars {}
impl Iterator for VarsOs { type Item = (OsString, OsString); }
impl Debug for VarsOs {}

pub fn var<K: AsRef<OsStr>>(key: K) -> Result<String, VarError>;

#[must_use]
pub fn var_os<K: AsRef<OsStr>>(key: K) -> Option<OsString>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum VarError {
    NotPresent,
    NotUnicode(OsString),
}
impl Display for VarError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let VarError::NotUnicode(text) = self else { return f.write_str("environment variable not found") };
        f.write_str("environment variable was not valid unicode: ")?;
        text.fmt(f)
    }
}
impl Error for VarError {}

#[rustc_deprecated_safe_2024(audit_that = "the environment access only happens in single-threaded code")]
pub unsafe fn set_var<K: AsRef<OsStr>, V: AsRef<OsStr>>(key: K, value: V);
#[rustc_deprecated_safe_2024(audit_that = "the environment access only happens in single-threaded code")]
pub unsafe fn remove_var<K: AsRef<OsStr>>(key: K);

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct SplitPaths<'a> { source: &'a () }

pub fn split_paths<T: AsRef<OsStr> + ?Sized>(unparsed: &T) -> SplitPaths<'_>;

impl<'a> Iterator for SplitPaths<'a> { type Item = PathBuf; }
impl Debug for SplitPaths<'_> {}

#[derive(Debug)]
pub struct JoinPathsError { state: usize }

pub fn join_paths<I, T>(paths: I) -> Result<OsString, JoinPathsError> where I: IntoIterator<Item = T>, T: AsRef<OsStr>;

impl Display for JoinPathsError {}
impl Error for JoinPathsError {}

#[must_use]
pub fn home_dir() -> Option<PathBuf>;

#[must_use]
pub fn temp_dir() -> PathBuf;

pub fn current_exe() -> io::Result<PathBuf>;

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Args { rest: crate::vec::IntoIter<String> }

#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ArgsOs { args: Args }

pub fn args() -> Args {
    Args { rest: Vec::from_iter((0..).map_while(intrinsics::argument).map(String::from)).into_iter() }
}
pub fn args_os() -> ArgsOs { ArgsOs { args: args() } }

impl !Send for Args {}
impl !Sync for Args {}
impl Iterator for Args {
    type Item = String;
    fn next(&mut self) -> Option<Self::Item> { self.rest.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.rest.size_hint() }
}
impl ExactSizeIterator for Args {}
impl DoubleEndedIterator for Args {
    fn next_back(&mut self) -> Option<Self::Item> { self.rest.next_back() }
}
impl Debug for Args {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Args").field("inner", &self.rest.as_slice()).finish()
    }
}
impl !Send for ArgsOs {}
impl !Sync for ArgsOs {}
impl Iterator for ArgsOs {
    type Item = OsString;
    fn next(&mut self) -> Option<Self::Item> { self.args.next().map(OsString::from) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.args.size_hint() }
}
impl ExactSizeIterator for ArgsOs {}
impl DoubleEndedIterator for ArgsOs {
    fn next_back(&mut self) -> Option<Self::Item> { self.args.next_back().map(OsString::from) }
}
impl Debug for ArgsOs {}

pub mod consts {
    pub const ARCH: &str;
    pub const FAMILY: &str;
    pub const OS: &str;
    pub const DLL_PREFIX: &str;
    pub const DLL_SUFFIX: &str;
    pub const DLL_EXTENSION: &str;
    pub const EXE_SUFFIX: &str;
    pub const EXE_EXTENSION: &str;
}
