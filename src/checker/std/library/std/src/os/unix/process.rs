use crate::ffi::OsStr;
use crate::io;
use crate::process::{Command, ExitStatus};

#[must_use]
pub fn parent_id() -> u32;

pub trait CommandExt {
    fn uid(&mut self, id: u32) -> &mut Command;
    fn gid(&mut self, id: u32) -> &mut Command;
    fn arg0<S>(&mut self, arg: S) -> &mut Command where S: AsRef<OsStr>;
    fn process_group(&mut self, pgroup: i32) -> &mut Command;
    unsafe fn pre_exec<F>(&mut self, f: F) -> &mut Command where F: FnMut() -> io::Result<()> + Send + Sync + 'static;
    #[must_use]
    fn exec(&mut self) -> io::Error;
}
impl CommandExt for Command {}

pub trait ExitStatusExt {
    fn from_raw(raw: i32) -> Self;
    fn signal(&self) -> Option<i32>;
    fn core_dumped(&self) -> bool;
    fn stopped_signal(&self) -> Option<i32>;
    fn continued(&self) -> bool;
    fn into_raw(self) -> i32;
}
impl ExitStatusExt for ExitStatus {}
