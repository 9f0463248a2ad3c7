use core::fmt::{self, Formatter};
use crate::collections::TryReserveError;
use crate::error;
use crate::ffi::NulError;
use crate::fmt::{Debug, Display};
use crate::result;

pub type Result<T> = result::Result<T, Error>;

pub struct Error { repr: Box<Repr> }
impl Debug for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let kind = &self.repr.kind;
        match &self.repr.detail {
            Detail::None => f.debug_tuple("Kind").field(kind).finish(),
            Detail::Message(message) => f.debug_struct("Error").field("kind", kind).field("message", message).finish(),
            Detail::Custom(error) => f.debug_struct("Custom").field("kind", kind).field("error", error).finish(),
        }
    }
}
impl From<NulError> for Error {}
impl From<TryReserveError> for Error {}

#[unstable(feature = "raw_os_error_ty", issue = "107792")]
pub type RawOsError = i32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    NotFound,
    PermissionDenied,
    ConnectionRefused,
    ConnectionReset,
    HostUnreachable,
    NetworkUnreachable,
    ConnectionAborted,
    NotConnected,
    AddrInUse,
    AddrNotAvailable,
    NetworkDown,
    BrokenPipe,
    AlreadyExists,
    WouldBlock,
    NotADirectory,
    IsADirectory,
    DirectoryNotEmpty,
    ReadOnlyFilesystem,
    #[unstable(feature = "io_error_more", issue = "86442")]
    FilesystemLoop,
    StaleNetworkFileHandle,
    InvalidInput,
    InvalidData,
    TimedOut,
    WriteZero,
    StorageFull,
    NotSeekable,
    QuotaExceeded,
    FileTooLarge,
    ResourceBusy,
    ExecutableFileBusy,
    Deadlock,
    CrossesDevices,
    TooManyLinks,
    InvalidFilename,
    ArgumentListTooLong,
    Interrupted,
    Unsupported,
    UnexpectedEof,
    OutOfMemory,
    #[unstable(feature = "io_error_inprogress", issue = "130840")]
    InProgress,
    Other,
}
impl Display for ErrorKind {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            ErrorKind::NotFound => "entity not found",
            ErrorKind::PermissionDenied => "permission denied",
            ErrorKind::ConnectionRefused => "connection refused",
            ErrorKind::ConnectionReset => "connection reset",
            ErrorKind::HostUnreachable => "host unreachable",
            ErrorKind::NetworkUnreachable => "network unreachable",
            ErrorKind::ConnectionAborted => "connection aborted",
            ErrorKind::NotConnected => "not connected",
            ErrorKind::AddrInUse => "address in use",
            ErrorKind::AddrNotAvailable => "address not available",
            ErrorKind::NetworkDown => "network down",
            ErrorKind::BrokenPipe => "broken pipe",
            ErrorKind::AlreadyExists => "entity already exists",
            ErrorKind::WouldBlock => "operation would block",
            ErrorKind::NotADirectory => "not a directory",
            ErrorKind::IsADirectory => "is a directory",
            ErrorKind::DirectoryNotEmpty => "directory not empty",
            ErrorKind::ReadOnlyFilesystem => "read-only filesystem or storage medium",
            ErrorKind::FilesystemLoop => "filesystem loop or indirection limit (e.g. symlink loop)",
            ErrorKind::StaleNetworkFileHandle => "stale network file handle",
            ErrorKind::InvalidInput => "invalid input parameter",
            ErrorKind::InvalidData => "invalid data",
            ErrorKind::TimedOut => "timed out",
            ErrorKind::WriteZero => "write zero",
            ErrorKind::StorageFull => "no storage space",
            ErrorKind::NotSeekable => "seek on unseekable file",
            ErrorKind::QuotaExceeded => "quota exceeded",
            ErrorKind::FileTooLarge => "file too large",
            ErrorKind::ResourceBusy => "resource busy",
            ErrorKind::ExecutableFileBusy => "executable file busy",
            ErrorKind::Deadlock => "deadlock",
            ErrorKind::CrossesDevices => "cross-device link or rename",
            ErrorKind::TooManyLinks => "too many links",
            ErrorKind::InvalidFilename => "invalid filename",
            ErrorKind::ArgumentListTooLong => "argument list too long",
            ErrorKind::Interrupted => "operation interrupted",
            ErrorKind::Unsupported => "unsupported",
            ErrorKind::UnexpectedEof => "unexpected end of file",
            ErrorKind::OutOfMemory => "out of memory",
            ErrorKind::InProgress => "in progress",
            ErrorKind::Other => "other error",
        })
    }
}
impl From<ErrorKind> for Error {
    fn from(value: ErrorKind) -> Self { Error { repr: Box::new(Repr { kind: value, detail: Detail::None }) } }
}

impl Error {
    pub fn new<E>(kind: ErrorKind, error: E) -> Error where E: Into<Box<dyn error::Error + Send + Sync>> {
        Error { repr: Box::new(Repr { kind, detail: Detail::Custom(error.into()) }) }
    }
    pub fn other<E>(error: E) -> Error where E: Into<Box<dyn error::Error + Send + Sync>> {
        Error::new(ErrorKind::Other, error)
    }
    #[must_use]
    pub fn last_os_error() -> Error;
    #[must_use]
    pub fn from_raw_os_error(code: RawOsError) -> Error;
    #[must_use]
    pub fn raw_os_error(&self) -> Option<RawOsError> { None }
    #[must_use]
    pub fn get_ref(&self) -> Option<&(dyn error::Error + Send + Sync + 'static)> {
        if let Detail::Custom(error) = &self.repr.detail { Some(&**error) } else { None }
    }
    #[must_use]
    pub fn get_mut(&mut self) -> Option<&mut (dyn error::Error + Send + Sync + 'static)> {
        if let Detail::Custom(error) = &mut self.repr.detail { Some(&mut **error) } else { None }
    }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_inner(self) -> Option<Box<dyn error::Error + Send + Sync>> {
        if let Detail::Custom(error) = self.repr.detail { Some(error) } else { None }
    }
    pub fn downcast<E>(self) -> result::Result<E, Self> where E: error::Error + Send + Sync + 'static;
    #[must_use]
    pub fn kind(&self) -> ErrorKind { self.repr.kind }
    pub(crate) fn with_message(kind: ErrorKind, message: &'static str) -> Error {
        Error { repr: Box::new(Repr { kind, detail: Detail::Message(message) }) }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.repr.detail {
            Detail::None => Display::fmt(&self.repr.kind, f),
            Detail::Message(message) => f.pad(message),
            Detail::Custom(error) => Display::fmt(error, f),
        }
    }
}
impl error::Error for Error {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> { self.get_ref()?.source() }
}

struct Repr { kind: ErrorKind, detail: Detail }

enum Detail {
    None,
    Message(&'static str),
    Custom(Box<dyn error::Error + Send + Sync>),
}
