use crate::collections::TryReserveError;
use crate::error;
use crate::ffi::NulError;
use crate::fmt::{Debug, Display};
use crate::result;

pub type Result<T> = result::Result<T, Error>;

pub struct Error { payload: Box<dyn error::Error + Send + Sync> }
impl Debug for Error {}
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
impl Display for ErrorKind {}
impl From<ErrorKind> for Error {}

impl Error {
    pub fn new<E>(kind: ErrorKind, error: E) -> Error where E: Into<Box<dyn error::Error + Send + Sync>>;
    pub fn other<E>(error: E) -> Error where E: Into<Box<dyn error::Error + Send + Sync>>;
    #[must_use]
    pub fn last_os_error() -> Error;
    #[must_use]
    pub fn from_raw_os_error(code: RawOsError) -> Error;
    #[must_use]
    pub fn raw_os_error(&self) -> Option<RawOsError>;
    #[must_use]
    pub fn get_ref(&self) -> Option<&(dyn error::Error + Send + Sync + 'static)>;
    #[must_use]
    pub fn get_mut(&mut self) -> Option<&mut (dyn error::Error + Send + Sync + 'static)>;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_inner(self) -> Option<Box<dyn error::Error + Send + Sync>>;
    pub fn downcast<E>(self) -> result::Result<E, Self> where E: error::Error + Send + Sync + 'static;
    #[must_use]
    pub fn kind(&self) -> ErrorKind;
}

impl Display for Error {}
impl error::Error for Error {}
