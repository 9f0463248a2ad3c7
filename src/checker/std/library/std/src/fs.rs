use crate::error;
use crate::ffi::OsString;
use crate::fmt::{Debug, Display};
use crate::io::{self, BufReader, BufWriter, Read, Seek, Write};
use crate::path::{Path, PathBuf};
use crate::sync::Arc;
use crate::time::SystemTime;

pub struct File { descriptor: Box<i32> }

pub enum TryLockError {
    Error(io::Error),
    WouldBlock,
}

#[derive(Clone)]
pub struct Metadata { state: usize }

#[derive(Debug)]
pub struct ReadDir { state: usize }

pub struct DirEntry { state: usize }

#[derive(Clone, Debug)]
pub struct OpenOptions { state: usize }

#[derive(Clone, Copy, Debug, Default)]
#[must_use = "must be applied to a file via `File::set_times` to have any effect"]
pub struct FileTimes { state: usize }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permissions { state: usize }

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FileType { state: usize }

#[derive(Debug)]
pub struct DirBuilder { state: usize }

pub fn read<P: AsRef<Path>>(path: P) -> io::Result<Vec<u8>>;
pub fn read_to_string<P: AsRef<Path>>(path: P) -> io::Result<String>;
pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(path: P, contents: C) -> io::Result<()>;

#[unstable(feature = "fs_set_times", issue = "147455")]
pub fn set_times<P: AsRef<Path>>(path: P, times: FileTimes) -> io::Result<()>;

#[unstable(feature = "fs_set_times", issue = "147455")]
pub fn set_times_nofollow<P: AsRef<Path>>(path: P, times: FileTimes) -> io::Result<()>;

impl error::Error for TryLockError {}
impl Debug for TryLockError {}
impl Display for TryLockError {}
impl From<TryLockError> for io::Error {}

impl File {
    pub fn open<P: AsRef<Path>>(path: P) -> io::Result<File>;
    #[unstable(feature = "file_buffered", issue = "130804")]
    pub fn open_buffered<P: AsRef<Path>>(path: P) -> io::Result<BufReader<File>>;
    pub fn create<P: AsRef<Path>>(path: P) -> io::Result<File>;
    #[unstable(feature = "file_buffered", issue = "130804")]
    pub fn create_buffered<P: AsRef<Path>>(path: P) -> io::Result<BufWriter<File>>;
    pub fn create_new<P: AsRef<Path>>(path: P) -> io::Result<File>;
    #[must_use]
    pub fn options() -> OpenOptions;
    pub fn sync_all(&self) -> io::Result<()>;
    pub fn sync_data(&self) -> io::Result<()>;
    pub fn lock(&self) -> io::Result<()>;
    pub fn lock_shared(&self) -> io::Result<()>;
    pub fn try_lock(&self) -> Result<(), TryLockError>;
    pub fn try_lock_shared(&self) -> Result<(), TryLockError>;
    pub fn unlock(&self) -> io::Result<()>;
    pub fn set_len(&self, size: u64) -> io::Result<()>;
    pub fn metadata(&self) -> io::Result<Metadata>;
    pub fn try_clone(&self) -> io::Result<File>;
    pub fn set_permissions(&self, perm: Permissions) -> io::Result<()>;
    pub fn set_times(&self, times: FileTimes) -> io::Result<()>;
    pub fn set_modified(&self, time: SystemTime) -> io::Result<()>;
}

impl Debug for File {}
impl Read for &File {}
impl Write for &File {}
impl Seek for &File {}
impl Read for File {}
impl Write for File {}
impl Seek for File {}
impl Read for Arc<File> {}
impl Write for Arc<File> {}
impl Seek for Arc<File> {}

impl OpenOptions {
    #[must_use]
    pub fn new() -> Self;
    pub fn read(&mut self, read: bool) -> &mut Self;
    pub fn write(&mut self, write: bool) -> &mut Self;
    pub fn append(&mut self, append: bool) -> &mut Self;
    pub fn truncate(&mut self, truncate: bool) -> &mut Self;
    pub fn create(&mut self, create: bool) -> &mut Self;
    pub fn create_new(&mut self, create_new: bool) -> &mut Self;
    pub fn open<P: AsRef<Path>>(&self, path: P) -> io::Result<File>;
}

impl Metadata {
    #[must_use]
    pub fn file_type(&self) -> FileType;
    #[must_use]
    pub fn is_dir(&self) -> bool;
    #[must_use]
    pub fn is_file(&self) -> bool;
    #[must_use]
    pub fn is_symlink(&self) -> bool;
    #[must_use]
    pub fn len(&self) -> u64;
    #[must_use]
    pub fn permissions(&self) -> Permissions;
    pub fn modified(&self) -> io::Result<SystemTime>;
    pub fn accessed(&self) -> io::Result<SystemTime>;
    pub fn created(&self) -> io::Result<SystemTime>;
}

impl Debug for Metadata {}

impl FileTimes {
    pub fn new() -> Self;
    pub fn set_accessed(self, t: SystemTime) -> Self;
    pub fn set_modified(self, t: SystemTime) -> Self;
}

impl Permissions {
    #[must_use = "call `set_readonly` to modify the readonly flag"]
    pub fn readonly(&self) -> bool;
    pub fn set_readonly(&mut self, readonly: bool);
}

impl FileType {
    #[must_use]
    pub fn is_dir(&self) -> bool;
    #[must_use]
    pub fn is_file(&self) -> bool;
    #[must_use]
    pub fn is_symlink(&self) -> bool;
}

impl Debug for FileType {}
impl Iterator for ReadDir { type Item = Result<DirEntry, io::Error>; }

impl DirEntry {
    #[must_use]
    pub fn path(&self) -> PathBuf;
    pub fn metadata(&self) -> io::Result<Metadata>;
    pub fn file_type(&self) -> io::Result<FileType>;
    #[must_use]
    pub fn file_name(&self) -> OsString;
}

impl Debug for DirEntry {}

pub fn remove_file<P: AsRef<Path>>(path: P) -> io::Result<()>;
pub fn metadata<P: AsRef<Path>>(path: P) -> io::Result<Metadata>;
pub fn symlink_metadata<P: AsRef<Path>>(path: P) -> io::Result<Metadata>;
pub fn rename<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> io::Result<()>;
pub fn copy<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> io::Result<u64>;
pub fn hard_link<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> io::Result<()>;

#[deprecated(since = "1.1.0", note = "replaced with std::os::unix::fs::symlink and std::os::windows::fs::{symlink_file, symlink_dir}")]
pub fn soft_link<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> io::Result<()>;

pub fn read_link<P: AsRef<Path>>(path: P) -> io::Result<PathBuf>;
pub fn canonicalize<P: AsRef<Path>>(path: P) -> io::Result<PathBuf>;
pub fn create_dir<P: AsRef<Path>>(path: P) -> io::Result<()>;
pub fn create_dir_all<P: AsRef<Path>>(path: P) -> io::Result<()>;
pub fn remove_dir<P: AsRef<Path>>(path: P) -> io::Result<()>;
pub fn remove_dir_all<P: AsRef<Path>>(path: P) -> io::Result<()>;
pub fn read_dir<P: AsRef<Path>>(path: P) -> io::Result<ReadDir>;
pub fn set_permissions<P: AsRef<Path>>(path: P, perm: Permissions) -> io::Result<()>;

#[unstable(feature = "set_permissions_nofollow", issue = "141607")]
pub fn set_permissions_nofollow<P: AsRef<Path>>(path: P, perm: Permissions) -> io::Result<()>;

impl DirBuilder {
    #[must_use]
    pub fn new() -> DirBuilder;
    pub fn recursive(&mut self, recursive: bool) -> &mut Self;
    pub fn create<P: AsRef<Path>>(&self, path: P) -> io::Result<()>;
}

pub fn exists<P: AsRef<Path>>(path: P) -> io::Result<bool>;
