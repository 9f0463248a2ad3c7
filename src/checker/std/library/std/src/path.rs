mod components;

use core::cmp::Ordering;
use core::fmt::Formatter;
use core::hash::Hasher;
use core::intrinsics;
use core::panicking::panic_with;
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
use self::components::{os_str, split_name};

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
pub fn is_separator(c: char) -> bool { c == '/' }

pub const MAIN_SEPARATOR: char = '/';
pub const MAIN_SEPARATOR_STR: &str = "/";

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
    pub fn as_os_str(self) -> &'a OsStr {
        match self {
            Component::Prefix(prefix) => prefix.as_os_str(),
            Component::RootDir => OsStr::new("/"),
            Component::CurDir => OsStr::new("."),
            Component::ParentDir => OsStr::new(".."),
            Component::Normal(name) => name,
        }
    }
}

impl AsRef<OsStr> for Component<'_> {
    fn as_ref(&self) -> &OsStr { self.as_os_str() }
}
impl AsRef<Path> for Component<'_> {
    fn as_ref(&self) -> &Path { Path::new(self) }
}

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Components<'a> { rest: &'a [u8], is_at_start: bool }

#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a> { components: Components<'a> }
impl Debug for Components<'_> {}

impl<'a> Components<'a> {
    #[must_use]
    pub fn as_path(&self) -> &'a Path { self.clone().trimmed() }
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
impl<'a> Iterator for Iter<'a> {
    type Item = &'a OsStr;
    fn next(&mut self) -> Option<Self::Item> { self.components.next().map(Component::as_os_str) }
}
impl<'a> DoubleEndedIterator for Iter<'a> {
    fn next_back(&mut self) -> Option<Self::Item> { self.components.next_back().map(Component::as_os_str) }
}
impl FusedIterator for Iter<'_> {}
impl<'a> Iterator for Components<'a> {
    type Item = Component<'a>;
    fn next(&mut self) -> Option<Self::Item> { self.take_first() }
}
impl<'a> DoubleEndedIterator for Components<'a> {
    fn next_back(&mut self) -> Option<Self::Item> { self.take_last() }
}
impl FusedIterator for Components<'_> {}
impl<'a> PartialEq for Components<'a> {}
impl Eq for Components<'_> {}
impl<'a> PartialOrd for Components<'a> {}
impl Ord for Components<'_> {}

#[derive(Clone, Copy, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Ancestors<'a> { next: Option<&'a Path> }
impl<'a> Iterator for Ancestors<'a> {
    type Item = &'a Path;
    fn next(&mut self) -> Option<Self::Item> { self.next.inspect(|path| self.next = path.parent()) }
}
impl FusedIterator for Ancestors<'_> {}

#[rustc_diagnostic_item = "PathBuf"]
pub struct PathBuf { inner: OsString }

impl PathBuf {
    #[must_use]
    pub const fn new() -> PathBuf { PathBuf { inner: OsString::new() } }
    #[must_use]
    pub fn with_capacity(capacity: usize) -> PathBuf;
    #[must_use]
    pub fn as_path(&self) -> &Path { self }
    pub fn leak<'a>(self) -> &'a mut Path;
    pub fn push<P: AsRef<Path>>(&mut self, path: P) {
        if path.as_ref().has_root() { self.clear() }
        if self.inner.as_encoded_bytes().last().is_some_and(|last| *last != b'/') { self.inner.push("/") }
        self.inner.push(path.as_ref())
    }
    pub fn pop(&mut self) -> bool { self.parent().map(Path::to_path_buf).map(|parent| *self = parent).is_some() }
    #[unstable(feature = "path_trailing_sep", issue = "142503")]
    pub fn set_trailing_sep(&mut self, trailing_sep: bool);
    #[unstable(feature = "path_trailing_sep", issue = "142503")]
    pub fn push_trailing_sep(&mut self);
    #[unstable(feature = "path_trailing_sep", issue = "142503")]
    pub fn pop_trailing_sep(&mut self);
    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, file_name: S) {
        if self.file_name().is_some() { self.pop(); }
        self.push(file_name.as_ref())
    }
    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        if extension.as_ref().as_encoded_bytes().contains(&b'/') {
            panic_with("extension cannot contain path separators: {}", &[&fmt::from_fn(|f| extension.as_ref().fmt(f))])
        }
        let Some(stem) = self.file_stem().map(OsStr::as_encoded_bytes) else { return false };
        let all = self.inner.as_encoded_bytes();
        self.inner = os_str(&all[..stem.as_ptr_range().end.addr() - all.as_ptr().addr()]).to_os_string();
        if !extension.as_ref().is_empty() { self.inner.push("."); self.inner.push(extension); }
        true
    }
    pub fn add_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool;
    #[must_use]
    pub fn as_mut_os_string(&mut self) -> &mut OsString;
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_os_string(self) -> OsString { self.inner }
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_boxed_path(self) -> Box<Path>;
    #[must_use]
    pub fn capacity(&self) -> usize;
    pub fn clear(&mut self) { self.inner.clear() }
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
impl<T: ?Sized + AsRef<OsStr>> From<&T> for PathBuf {
    fn from(value: &T) -> Self { PathBuf { inner: OsString::from(value) } }
}
impl From<OsString> for PathBuf {
    fn from(value: OsString) -> Self { PathBuf { inner: OsString::from(value) } }
}
impl From<PathBuf> for OsString {
    fn from(value: PathBuf) -> Self { value.into_os_string() }
}
impl From<String> for PathBuf {
    fn from(value: String) -> Self { PathBuf { inner: OsString::from(value) } }
}
impl FromStr for PathBuf {
    type Err = Infallible;
    fn from_str(s: &str) -> Result<Self, Infallible> { Ok(PathBuf::from(s)) }
}
impl<P: AsRef<Path>> FromIterator<P> for PathBuf {
    fn from_iter<T: IntoIterator<Item = P>>(iter: T) -> Self { Path::new("").edited(|path| path.extend(iter)) }
}
impl<P: AsRef<Path>> Extend<P> for PathBuf {
    fn extend<T: IntoIterator<Item = P>>(&mut self, iter: T) { for part in iter { self.push(part) } }
}
impl Debug for PathBuf {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.inner.fmt(f) }
}
impl Deref for PathBuf {
    type Target = Path;
    fn deref(&self) -> &Self::Target { Path::new(&self.inner) }
}
impl DerefMut for PathBuf {}
impl Borrow<Path> for PathBuf {
    fn borrow(&self) -> &Path { self }
}
impl Default for PathBuf {
    fn default() -> Self { Self::new() }
}
impl<'a> From<&'a Path> for Cow<'a, Path> {
    fn from(value: &'a Path) -> Self { Cow::Borrowed(value) }
}
impl<'a> From<PathBuf> for Cow<'a, Path> {
    fn from(value: PathBuf) -> Self { Cow::Owned(value) }
}
impl<'a> From<&'a PathBuf> for Cow<'a, Path> {
    fn from(value: &'a PathBuf) -> Self { Cow::Borrowed(value.as_path()) }
}
impl<'a> From<Cow<'a, Path>> for PathBuf {
    fn from(value: Cow<'a, Path>) -> Self { value.into_owned() }
}
impl From<PathBuf> for Arc<Path> {}
impl From<&Path> for Arc<Path> {}
impl From<&mut Path> for Arc<Path> {}
impl From<PathBuf> for Rc<Path> {}
impl From<&Path> for Rc<Path> {}
impl From<&mut Path> for Rc<Path> {}
impl PartialEq for PathBuf {
    fn eq(&self, other: &Self) -> bool { self.components().eq(other.components()) }
}
impl Hash for PathBuf {
    fn hash<H: Hasher>(&self, state: &mut H) { for name in self.iter() { name.hash(state) } }
}
impl Eq for PathBuf {}
impl PartialOrd for PathBuf {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) }
}
impl Ord for PathBuf {
    fn cmp(&self, other: &Self) -> Ordering { self.components().cmp(other.components()) }
}
impl AsRef<OsStr> for PathBuf {
    fn as_ref(&self) -> &OsStr { &self.inner }
}

#[rustc_diagnostic_item = "Path"]
#[repr(transparent)]
pub struct Path { inner: OsStr }
impl ToOwned for Path {
    type Owned = PathBuf;
    fn to_owned(&self) -> Self::Owned { self.to_path_buf() }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StripPrefixError(());

impl Path {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &Path { unsafe { intrinsics::transmute(s.as_ref()) } }
    #[must_use]
    pub fn as_os_str(&self) -> &OsStr { &self.inner }
    #[must_use]
    pub fn as_mut_os_str(&mut self) -> &mut OsStr;
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_str(&self) -> Option<&str> { self.inner.to_str() }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_string_lossy(&self) -> Cow<'_, str> { self.inner.to_string_lossy() }
    #[must_use = "this returns the result of the operation, without modifying the original"]
    pub fn to_path_buf(&self) -> PathBuf { PathBuf::from(self) }
    #[must_use]
    pub fn is_absolute(&self) -> bool { self.has_root() }
    #[must_use]
    pub fn is_relative(&self) -> bool { !self.has_root() }
    #[must_use]
    pub fn has_root(&self) -> bool { self.inner.as_encoded_bytes().starts_with(b"/") }
    #[must_use]
    pub fn parent(&self) -> Option<&Path> {
        let mut components = self.components();
        (components.next_back()? != Component::RootDir).then(|| components.as_path())
    }
    pub fn ancestors(&self) -> Ancestors<'_> { Ancestors { next: Some(self) } }
    #[must_use]
    pub fn file_name(&self) -> Option<&OsStr> {
        if let Component::Normal(name) = self.components().next_back()? { Some(name) } else { None }
    }
    pub fn strip_prefix<P>(&self, base: P) -> Result<&Path, StripPrefixError> where P: AsRef<Path> {
        let mut rest = self.components();
        let is_prefix = base.as_ref().components().all(|component| rest.next() == Some(component));
        if is_prefix { Ok(rest.as_path()) } else { Err(StripPrefixError(())) }
    }
    #[must_use]
    pub fn starts_with<P: AsRef<Path>>(&self, base: P) -> bool { self.strip_prefix(base).is_ok() }
    #[must_use]
    pub fn ends_with<P: AsRef<Path>>(&self, child: P) -> bool {
        let mut rest = self.components();
        child.as_ref().components().rev().all(|component| rest.next_back() == Some(component))
    }
    #[unstable(feature = "path_is_empty", issue = "148494")]
    pub fn is_empty(&self) -> bool;
    #[must_use]
    pub fn file_stem(&self) -> Option<&OsStr> { Some(split_name(self.file_name()?).0) }
    #[must_use]
    pub fn file_prefix(&self) -> Option<&OsStr>;
    #[must_use]
    pub fn extension(&self) -> Option<&OsStr> { split_name(self.file_name()?).1 }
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
    pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf { self.edited(|copy| copy.push(path)) }
    #[must_use]
    pub fn with_file_name<S: AsRef<OsStr>>(&self, file_name: S) -> PathBuf {
        self.edited(|copy| copy.set_file_name(file_name))
    }
    pub fn with_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
        self.edited(|copy| copy.set_extension(extension))
    }
    pub fn with_added_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf;
    pub fn components(&self) -> Components<'_> {
        Components { rest: self.inner.as_encoded_bytes(), is_at_start: true }
    }
    pub fn iter(&self) -> Iter<'_> { Iter { components: self.components() } }
    #[must_use = "this does not display the path, it returns an object that can be displayed"]
    pub fn display(&self) -> Display<'_> { Display { path: self } }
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
    fn edited<R>(&self, edit: impl FnOnce(&mut PathBuf) -> R) -> PathBuf {
        let mut copy = self.to_path_buf();
        edit(&mut copy);
        copy
    }
}

unsafe impl CloneToUninit for Path {}
impl AsRef<OsStr> for Path {
    fn as_ref(&self) -> &OsStr { &self.inner }
}
impl Debug for Path {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { self.inner.fmt(f) }
}

pub struct Display<'a> { path: &'a Path }
impl Debug for Display<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result { Debug::fmt(&self.path, f) }
}
impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad(&self.path.to_string_lossy()) }
}
impl PartialEq for Path {
    fn eq(&self, other: &Self) -> bool { self.components().eq(other.components()) }
}
impl Hash for Path {
    fn hash<H: Hasher>(&self, state: &mut H) { for name in self.iter() { name.hash(state) } }
}
impl Eq for Path {}
impl PartialOrd for Path {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) }
}
impl Ord for Path {
    fn cmp(&self, other: &Self) -> Ordering { self.components().cmp(other.components()) }
}
impl AsRef<Path> for Path {
    fn as_ref(&self) -> &Path { Path::new(self) }
}
impl AsRef<Path> for OsStr {
    fn as_ref(&self) -> &Path { Path::new(self) }
}
impl AsRef<Path> for Cow<'_, OsStr> {
    fn as_ref(&self) -> &Path { Path::new(&**self) }
}
impl AsRef<Path> for OsString {
    fn as_ref(&self) -> &Path { Path::new(self) }
}
impl AsRef<Path> for str {
    fn as_ref(&self) -> &Path { Path::new(self) }
}
impl AsRef<Path> for String {
    fn as_ref(&self) -> &Path { Path::new(self) }
}
impl AsRef<Path> for PathBuf {
    fn as_ref(&self) -> &Path { Path::new(self) }
}
impl<'a> IntoIterator for &'a PathBuf {
    type Item = &'a OsStr; type IntoIter = Iter<'a>;
    fn into_iter(self) -> Iter<'a> { self.iter() }
}
impl<'a> IntoIterator for &'a Path {
    type Item = &'a OsStr; type IntoIter = Iter<'a>;
    fn into_iter(self) -> Iter<'a> { self.iter() }
}
impl PartialEq<Path> for PathBuf {
    fn eq(&self, other: &Path) -> bool { self.components().eq(other.components()) }
}
impl PartialEq<PathBuf> for Path {
    fn eq(&self, other: &PathBuf) -> bool { self.components().eq(other.components()) }
}
impl PartialEq<&Path> for PathBuf {
    fn eq(&self, other: &&Path) -> bool { self.components().eq(other.components()) }
}
impl PartialEq<PathBuf> for &Path {
    fn eq(&self, other: &PathBuf) -> bool { self.components().eq(other.components()) }
}
impl fmt::Display for StripPrefixError {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result { f.write_str("prefix not found") }
}
impl Error for StripPrefixError {}

pub fn absolute<P: AsRef<Path>>(path: P) -> io::Result<PathBuf>;

fn plain(value: &(impl AsRef<Path> + ?Sized)) -> &Path { value.as_ref() }

macro_rules! mixed_equality {
    ($($left:ty => $right:ty,)*) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { plain(self) == plain(other) }
        }
    )*};
}
mixed_equality! {
    PathBuf => str, str => PathBuf, PathBuf => String, String => PathBuf, Path => str, str => Path, Path => String,
    String => Path, Path => Cow<'_, Path>, Cow<'_, Path> => Path, Cow<'_, Path> => &Path, &Path => Cow<'_, Path>,
    PathBuf => Cow<'_, Path>, Cow<'_, Path> => PathBuf, PathBuf => OsStr, OsStr => PathBuf, PathBuf => &OsStr,
    &OsStr => PathBuf, PathBuf => Cow<'_, OsStr>, Cow<'_, OsStr> => PathBuf, PathBuf => OsString, OsString => PathBuf,
    Path => OsStr, OsStr => Path, Path => &OsStr, &OsStr => Path, Path => Cow<'_, OsStr>, Cow<'_, OsStr> => Path,
    Path => OsString, OsString => Path, OsStr => &Path, &Path => OsStr, Cow<'_, OsStr> => &Path,
    &Path => Cow<'_, OsStr>, OsString => &Path, &Path => OsString, OsStr => Cow<'_, Path>, Cow<'_, Path> => OsStr,
    Cow<'_, Path> => &OsStr, &OsStr => Cow<'_, Path>, OsString => Cow<'_, Path>, Cow<'_, Path> => OsString,
}

macro_rules! mixed_order {
    ($($left:ty => $right:ty,)*) => {$(
        impl PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> { Some(Ord::cmp(plain(self), plain(other))) }
        }
    )*};
}
mixed_order! {
    PathBuf => Path, Path => PathBuf, PathBuf => &Path, &Path => PathBuf, Path => Cow<'_, Path>, Cow<'_, Path> => Path,
    Cow<'_, Path> => &Path, &Path => Cow<'_, Path>, PathBuf => Cow<'_, Path>, Cow<'_, Path> => PathBuf,
    PathBuf => OsStr, OsStr => PathBuf, PathBuf => &OsStr, &OsStr => PathBuf, PathBuf => Cow<'_, OsStr>,
    Cow<'_, OsStr> => PathBuf, PathBuf => OsString, OsString => PathBuf, Path => OsStr, OsStr => Path, Path => &OsStr,
    &OsStr => Path, Path => Cow<'_, OsStr>, Cow<'_, OsStr> => Path, Path => OsString, OsString => Path, OsStr => &Path,
    &Path => OsStr, Cow<'_, OsStr> => &Path, &Path => Cow<'_, OsStr>, OsString => &Path, &Path => OsString,
    OsStr => Cow<'_, Path>, Cow<'_, Path> => OsStr, Cow<'_, Path> => &OsStr, &OsStr => Cow<'_, Path>,
    OsString => Cow<'_, Path>, Cow<'_, Path> => OsString,
}
