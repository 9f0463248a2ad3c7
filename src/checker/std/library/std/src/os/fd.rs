use crate::fmt::Debug;
use crate::fs::File;
use crate::io::{self, PipeReader, PipeWriter, Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock};
use crate::marker::PhantomData;
use crate::net::{TcpListener, TcpStream, UdpSocket};
use crate::process::{ChildStderr, ChildStdin, ChildStdout, Stdio};
use crate::rc::Rc;
use crate::sync::Arc;

pub type RawFd = i32;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct BorrowedFd<'fd> { raw: RawFd, owner: PhantomData<&'fd OwnedFd> }
impl Debug for BorrowedFd<'_> {}

impl BorrowedFd<'_> {
    pub const unsafe fn borrow_raw(fd: RawFd) -> Self;
    pub fn try_clone_to_owned(&self) -> io::Result<OwnedFd>;
}

#[repr(transparent)]
pub struct OwnedFd { raw: RawFd }
impl Debug for OwnedFd {}
impl Drop for OwnedFd {}

impl OwnedFd {
    pub fn try_clone(&self) -> io::Result<Self>;
}

pub trait AsFd { fn as_fd(&self) -> BorrowedFd<'_>; }
pub trait AsRawFd { fn as_raw_fd(&self) -> RawFd; }
pub trait FromRawFd { unsafe fn from_raw_fd(fd: RawFd) -> Self; }
pub trait IntoRawFd { #[must_use = "losing the raw file descriptor may leak resources"] fn into_raw_fd(self) -> RawFd; }

impl<T: AsFd + ?Sized> AsFd for &T {}
impl<T: AsFd + ?Sized> AsFd for &mut T {}
impl<T: AsFd + ?Sized> AsFd for Box<T> {}
impl<T: AsFd + ?Sized> AsFd for Rc<T> {}
impl<T: AsFd + ?Sized> AsFd for Arc<T> {}
impl<T: AsRawFd> AsRawFd for Box<T> {}
impl<T: AsRawFd> AsRawFd for Rc<T> {}
impl<T: AsRawFd> AsRawFd for Arc<T> {}
impl AsRawFd for i32 {}
impl FromRawFd for i32 {}
impl IntoRawFd for i32 {}
impl FromRawFd for OwnedFd {}
impl IntoRawFd for OwnedFd {}
impl FromRawFd for Stdio {}
impl From<OwnedFd> for Stdio {}

macro_rules! lends_descriptor {
    ($($t:ty),*) => { $(
        impl AsFd for $t {}
        impl AsRawFd for $t {}
    )* };
}

macro_rules! owns_descriptor {
    ($($t:ty),*) => { $(
        impl IntoRawFd for $t {}
        impl From<$t> for OwnedFd {}
        impl From<OwnedFd> for $t {}
    )* };
}

lends_descriptor!(BorrowedFd<'_>, OwnedFd, Stdin, StdinLock<'_>, Stdout, StdoutLock<'_>, Stderr, StderrLock<'_>);
lends_descriptor!(
    File, PipeReader, PipeWriter, TcpListener, TcpStream, UdpSocket, ChildStdin, ChildStdout, ChildStderr
);
owns_descriptor!(File, PipeReader, PipeWriter, TcpListener, TcpStream, UdpSocket, ChildStdin, ChildStdout, ChildStderr);

impl FromRawFd for File {}
impl FromRawFd for PipeReader {}
impl FromRawFd for PipeWriter {}
impl FromRawFd for TcpListener {}
impl FromRawFd for TcpStream {}
impl FromRawFd for UdpSocket {}
