use crate::borrow::{Borrow, Cow};
use crate::clone::CloneToUninit;
use crate::collections::TryReserveError;
use crate::convert::Infallible;
use crate::error::Error;
use crate::ffi::{OsStr, OsString};
use crate::fmt::{self, Debug};
use crate::fs::{Metadata, ReadDir};
use crate::hash::Hash;
use crate::io;
use crate::iter::FusedIterator;
use crate::ops::{Deref, DerefMut};
use crate::rc::Rc;
use crate::str::FromStr;
use crate::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Prefix<'a> {
    Verbatim(&'a OsStr),
    VerbatimUNC(&'a OsStr, &'a OsStr),
    VerbatimDisk(u8),
    DeviceNS(&'a OsStr),
    UNC(&'a OsStr, &'a OsStr),
    Disk(u8),
}

impl<'a> Prefix<'a> {
    #[must_use]
    pub fn is_verbatim(&self) -> bool;
}

#[must_use]
pub fn is_separator(c: char) -> bool;

pub const MAIN_SEPARATOR: char;
pub const MAIN_SEPARATOR_STR: &str;

#[derive(Clone, Copy, Debug, Eq)]
pub struct PrefixComponent<'a> { source: &'a () }

impl<'a> PrefixComponent<'a> {
    #[must_use]
    pub fn kind(&self) -> Prefix<'a>;
    #[must_use]
    pub fn as_os_str(&self) -> &'a OsStr;
}

impl<'a> PartialEq for PrefixComponent<'a> {}
impl<'a> PartialOrd for PrefixComponent<'a> {}
impl Ord for PrefixComponent<'_> {}
impl Hash for PrefixComponent<'_> {}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Component<'a> {
    Prefix(PrefixComponent<'a>),
    RootDir,
    CurDir,
    ParentDir,
    Normal(&'a OsStr),
}

impl<'a> Component<'a> {
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn as_os_str(self) -> &'a OsStr;
}

impl AsRef<OsStr> for Component<'_> {}
impl AsRef<Path> for Component<'_> {}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Components<'a> { source: &'a () }

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a> { source: &'a () }
impl Debug for Components<'_> {}

impl<'a> Components<'a> {
    #[must_use]
    pub fn as_path(&self) -> &'a Path;
}

impl AsRef<Path> for Components<'_> {}
impl AsRef<OsStr> for Components<'_> {}
impl Debug for Iter<'_> {}

impl<'a> Iter<'a> {
    #[must_use]
    pub fn as_path(&self) -> &'a Path;
}

impl AsRef<Path> for Iter<'_> {}
impl AsRef<OsStr> for Iter<'_> {}
impl<'a> Iterator for Iter<'a> { type Item = &'a OsStr; }
impl<'a> DoubleEndedIterator for Iter<'a> {}
impl FusedIterator for Iter<'_> {}
impl<'a> Iterator for Components<'a> { type Item = Component<'a>; }
impl<'a> DoubleEndedIterator for Components<'a> {}
impl FusedIterator for Components<'_> {}
impl<'a> PartialEq for Components<'a> {}
impl Eq for Components<'_> {}
impl<'a> PartialOrd for Components<'a> {}
impl Ord for Components<'_> {}

#[derive(Clone, Copy, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Ancestors<'a> { source: &'a () }
impl<'a> Iterator for Ancestors<'a> { type Item = &'a Path; }
impl FusedIterator for Ancestors<'_> {}

#[rustc_diagnostic_item = "PathBuf"]
pub struct PathBuf { inner: OsString }

impl PathBuf {
    #[must_use]
    pub const fn new() -> PathBuf;
    #[must_use]
    pub fn with_capacity(capacity: usize) -> PathBuf;
    #[must_use]
    pub fn as_path(&self) -> &Path;
    pub fn leak<'a>(self) -> &'a mut Path;
    pub fn push<P: AsRef<Path>>(&mut self, path: P);
    pub fn pop(&mut self) -> bool;
    #[unstable(feature = "path_trailing_sep", issue = "142503")]
    pub fn set_trailing_sep(&mut self, trailing_sep: bool);
    #[unstable(feature = "path_trailing_sep", issue = "142503")]
    pub fn push_trailing_sep(&mut self);
    #[unstable(feature = "path_trailing_sep", issue = "142503")]
    pub fn pop_trailing_sep(&mut self);
    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, file_name: S);
    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool;
    pub fn add_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool;
    #[must_use]
    pub fn as_mut_os_string(&mut self) -> &mut OsString;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_os_string(self) -> OsString;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_boxed_path(self) -> Box<Path>;
    #[must_use]
    pub fn capacity(&self) -> usize;
    pub fn clear(&mut self);
    pub fn reserve(&mut self, additional: usize);
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
}

impl Clone for PathBuf {}
impl From<&Path> for Box<Path> {}
impl From<&mut Path> for Box<Path> {}
impl From<Cow<'_, Path>> for Box<Path> {}
impl From<Box<Path>> for PathBuf {}
impl From<PathBuf> for Box<Path> {}
impl Clone for Box<Path> {}
impl<T: ?Sized + AsRef<OsStr>> From<&T> for PathBuf {}
impl From<OsString> for PathBuf {}
impl From<PathBuf> for OsString {}
impl From<String> for PathBuf {}
impl FromStr for PathBuf { type Err = Infallible; }
impl<P: AsRef<Path>> FromIterator<P> for PathBuf {}
impl<P: AsRef<Path>> Extend<P> for PathBuf {}
impl Debug for PathBuf {}
impl Deref for PathBuf { type Target = Path; }
impl DerefMut for PathBuf {}
impl Borrow<Path> for PathBuf {}
impl Default for PathBuf {}
impl<'a> From<&'a Path> for Cow<'a, Path> {}
impl<'a> From<PathBuf> for Cow<'a, Path> {}
impl<'a> From<&'a PathBuf> for Cow<'a, Path> {}
impl<'a> From<Cow<'a, Path>> for PathBuf {}
impl From<PathBuf> for Arc<Path> {}
impl From<&Path> for Arc<Path> {}
impl From<&mut Path> for Arc<Path> {}
impl From<PathBuf> for Rc<Path> {}
impl From<&Path> for Rc<Path> {}
impl From<&mut Path> for Rc<Path> {}
impl PartialEq for PathBuf {}
impl PartialEq<str> for PathBuf {}
impl PartialEq<PathBuf> for str {}
impl PartialEq<String> for PathBuf {}
impl PartialEq<PathBuf> for String {}
impl Hash for PathBuf {}
impl Eq for PathBuf {}
impl PartialOrd for PathBuf {}
impl Ord for PathBuf {}
impl AsRef<OsStr> for PathBuf {}

#[rustc_diagnostic_item = "Path"]
#[repr(transparent)]
pub struct Path { inner: OsStr }
impl ToOwned for Path { type Owned = PathBuf; }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StripPrefixError { state: usize }

impl Path {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &Path;
    #[must_use]
    pub fn as_os_str(&self) -> &OsStr;
    #[must_use]
    pub fn as_mut_os_str(&mut self) -> &mut OsStr;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_str(&self) -> Option<&str>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_string_lossy(&self) -> Cow<'_, str>;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_path_buf(&self) -> PathBuf;
    #[must_use]
    pub fn is_absolute(&self) -> bool;
    #[must_use]
    pub fn is_relative(&self) -> bool;
    #[must_use]
    pub fn has_root(&self) -> bool;
    #[must_use]
    pub fn parent(&self) -> Option<&Path>;
    pub fn ancestors(&self) -> Ancestors<'_>;
    #[must_use]
    pub fn file_name(&self) -> Option<&OsStr>;
    pub fn strip_prefix<P>(&self, base: P) -> Result<&Path, StripPrefixError> where P: AsRef<Path>;
    #[must_use]
    pub fn starts_with<P: AsRef<Path>>(&self, base: P) -> bool;
    #[must_use]
    pub fn ends_with<P: AsRef<Path>>(&self, child: P) -> bool;
    #[unstable(feature = "path_is_empty", issue = "148494")]
    pub fn is_empty(&self) -> bool;
    #[must_use]
    pub fn file_stem(&self) -> Option<&OsStr>;
    #[must_use]
    pub fn file_prefix(&self) -> Option<&OsStr>;
    #[must_use]
    pub fn extension(&self) -> Option<&OsStr>;
    #[must_use]
    #[unstable(feature = "path_trailing_sep", issue = "142503")]
    pub fn has_trailing_sep(&self) -> bool;
    #[must_use]
    #[unstable(feature = "path_trailing_sep", issue = "142503")]
    pub fn with_trailing_sep(&self) -> Cow<'_, Path>;
    #[must_use]
    #[unstable(feature = "path_trailing_sep", issue = "142503")]
    pub fn trim_trailing_sep(&self) -> &Path;
    #[must_use]
    pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf;
    #[must_use]
    pub fn with_file_name<S: AsRef<OsStr>>(&self, file_name: S) -> PathBuf;
    pub fn with_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf;
    pub fn with_added_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf;
    pub fn components(&self) -> Components<'_>;
    pub fn iter(&self) -> Iter<'_>;
    #[must_use = "this does not display the path, it returns an object that can be displayed"]
    pub fn display(&self) -> Display<'_>;
    #[unstable(feature = "str_as_str", issue = "130366")]
    pub const fn as_path(&self) -> &Path;
    pub fn metadata(&self) -> io::Result<Metadata>;
    pub fn symlink_metadata(&self) -> io::Result<Metadata>;
    pub fn canonicalize(&self) -> io::Result<PathBuf>;
    pub fn read_link(&self) -> io::Result<PathBuf>;
    pub fn read_dir(&self) -> io::Result<ReadDir>;
    #[must_use]
    pub fn exists(&self) -> bool;
    pub fn try_exists(&self) -> io::Result<bool>;
    #[must_use]
    pub fn is_file(&self) -> bool;
    #[must_use]
    pub fn is_dir(&self) -> bool;
    #[must_use]
    pub fn is_symlink(&self) -> bool;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_path_buf(self: Box<Self>) -> PathBuf;
}

unsafe impl CloneToUninit for Path {}
impl AsRef<OsStr> for Path {}
impl Debug for Path {}

pub struct Display<'a> { source: &'a () }
impl Debug for Display<'_> {}
impl fmt::Display for Display<'_> {}
impl PartialEq for Path {}
impl PartialEq<str> for Path {}
impl PartialEq<Path> for str {}
impl PartialEq<String> for Path {}
impl PartialEq<Path> for String {}
impl Hash for Path {}
impl Eq for Path {}
impl PartialOrd for Path {}
impl Ord for Path {}
impl AsRef<Path> for Path {}
impl AsRef<Path> for OsStr {}
impl AsRef<Path> for Cow<'_, OsStr> {}
impl AsRef<Path> for OsString {}
impl AsRef<Path> for str {}
impl AsRef<Path> for String {}
impl AsRef<Path> for PathBuf {}
impl<'a> IntoIterator for &'a PathBuf { type Item = &'a OsStr; type IntoIter = Iter<'a>; }
impl<'a> IntoIterator for &'a Path { type Item = &'a OsStr; type IntoIter = Iter<'a>; }
impl PartialEq<Path> for PathBuf {}
impl PartialEq<PathBuf> for Path {}
impl PartialOrd<Path> for PathBuf {}
impl PartialOrd<PathBuf> for Path {}
impl PartialEq<&Path> for PathBuf {}
impl PartialEq<PathBuf> for &Path {}
impl PartialOrd<&Path> for PathBuf {}
impl PartialOrd<PathBuf> for &Path {}
impl PartialEq<Cow<'_, Path>> for Path {}
impl PartialEq<Path> for Cow<'_, Path> {}
impl PartialOrd<Cow<'_, Path>> for Path {}
impl PartialOrd<Path> for Cow<'_, Path> {}
impl PartialEq<&Path> for Cow<'_, Path> {}
impl PartialEq<Cow<'_, Path>> for &Path {}
impl PartialOrd<&Path> for Cow<'_, Path> {}
impl PartialOrd<Cow<'_, Path>> for &Path {}
impl PartialEq<Cow<'_, Path>> for PathBuf {}
impl PartialEq<PathBuf> for Cow<'_, Path> {}
impl PartialOrd<Cow<'_, Path>> for PathBuf {}
impl PartialOrd<PathBuf> for Cow<'_, Path> {}
impl PartialEq<OsStr> for PathBuf {}
impl PartialEq<PathBuf> for OsStr {}
impl PartialOrd<OsStr> for PathBuf {}
impl PartialOrd<PathBuf> for OsStr {}
impl PartialEq<&OsStr> for PathBuf {}
impl PartialEq<PathBuf> for &OsStr {}
impl PartialOrd<&OsStr> for PathBuf {}
impl PartialOrd<PathBuf> for &OsStr {}
impl PartialEq<Cow<'_, OsStr>> for PathBuf {}
impl PartialEq<PathBuf> for Cow<'_, OsStr> {}
impl PartialOrd<Cow<'_, OsStr>> for PathBuf {}
impl PartialOrd<PathBuf> for Cow<'_, OsStr> {}
impl PartialEq<OsString> for PathBuf {}
impl PartialEq<PathBuf> for OsString {}
impl PartialOrd<OsString> for PathBuf {}
impl PartialOrd<PathBuf> for OsString {}
impl PartialEq<OsStr> for Path {}
impl PartialEq<Path> for OsStr {}
impl PartialOrd<OsStr> for Path {}
impl PartialOrd<Path> for OsStr {}
impl PartialEq<&OsStr> for Path {}
impl PartialEq<Path> for &OsStr {}
impl PartialOrd<&OsStr> for Path {}
impl PartialOrd<Path> for &OsStr {}
impl PartialEq<Cow<'_, OsStr>> for Path {}
impl PartialEq<Path> for Cow<'_, OsStr> {}
impl PartialOrd<Cow<'_, OsStr>> for Path {}
impl PartialOrd<Path> for Cow<'_, OsStr> {}
impl PartialEq<OsString> for Path {}
impl PartialEq<Path> for OsString {}
impl PartialOrd<OsString> for Path {}
impl PartialOrd<Path> for OsString {}
impl PartialEq<&Path> for OsStr {}
impl PartialEq<OsStr> for &Path {}
impl PartialOrd<&Path> for OsStr {}
impl PartialOrd<OsStr> for &Path {}
impl PartialEq<&Path> for Cow<'_, OsStr> {}
impl PartialEq<Cow<'_, OsStr>> for &Path {}
impl PartialOrd<&Path> for Cow<'_, OsStr> {}
impl PartialOrd<Cow<'_, OsStr>> for &Path {}
impl PartialEq<&Path> for OsString {}
impl PartialEq<OsString> for &Path {}
impl PartialOrd<&Path> for OsString {}
impl PartialOrd<OsString> for &Path {}
impl PartialEq<Cow<'_, Path>> for OsStr {}
impl PartialEq<OsStr> for Cow<'_, Path> {}
impl PartialOrd<Cow<'_, Path>> for OsStr {}
impl PartialOrd<OsStr> for Cow<'_, Path> {}
impl PartialEq<&OsStr> for Cow<'_, Path> {}
impl PartialEq<Cow<'_, Path>> for &OsStr {}
impl PartialOrd<&OsStr> for Cow<'_, Path> {}
impl PartialOrd<Cow<'_, Path>> for &OsStr {}
impl PartialEq<Cow<'_, Path>> for OsString {}
impl PartialEq<OsString> for Cow<'_, Path> {}
impl PartialOrd<Cow<'_, Path>> for OsString {}
impl PartialOrd<OsString> for Cow<'_, Path> {}
impl fmt::Display for StripPrefixError {}
impl Error for StripPrefixError {}

pub fn absolute<P: AsRef<Path>>(path: P) -> io::Result<PathBuf>;
