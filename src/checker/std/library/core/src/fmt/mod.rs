mod builders;
mod float;
mod num;
#[doc(hidden)]
#[unstable(feature = "fmt_internals", issue = "none")]
pub mod rt;

pub use self::builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple, FromFn, from_fn};

use crate::cell::{Cell, Ref, RefCell, RefMut, SyncUnsafeCell, UnsafeCell};
use crate::marker::{PhantomData, StructuralPartialEq};
use crate::result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment { Left, Right, Center }

pub type Result = result::Result<(), Error>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

#[rustc_diagnostic_item = "FmtWrite"]
pub trait Write {
    fn write_str(&mut self, s: &str) -> Result;
    fn write_char(&mut self, c: char) -> Result { native!() }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result { native!() }
}

impl<W: Write + ?Sized> Write for &mut W {}

pub struct Formatter<'a> { options: u64, output: &'a mut (dyn Write + 'a) }

#[derive(Clone, Copy)]
#[lang = "format_arguments"]
pub struct Arguments<'a> { pieces: &'a str, marker: PhantomData<*mut ()> }

impl<'a> Arguments<'a> {
    #[unstable(feature = "fmt_arguments_from_str", issue = "148905")]
    pub const fn from_str(s: &'static str) -> Arguments<'a>;
    #[must_use]
    pub const fn as_str(&self) -> Option<&'static str>;
}

impl !Send for Arguments<'_> {}
impl !Sync for Arguments<'_> {}
impl Debug for Arguments<'_> {}
impl Display for Arguments<'_> {}

#[rustc_diagnostic_item = "Debug"]
#[rustc_on_unimplemented(
    on(
        all(crate_local, not(Self = "{union}")),
        note = "add `#[derive(Debug)]` to `{Self}` or manually `impl {This} for {Self}`",
    ),
    on(all(crate_local, Self = "{union}"), note = "manually `impl {This} for {Self}`"),
    on(
        from_desugaring = "FormatLiteral",
        label = "`{Self}` cannot be formatted using `{{:?}}` because it doesn't implement `{This}`",
    ),
    message = "`{Self}` doesn't implement `{This}`",
)]
pub trait Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

#[rustc_diagnostic_item = "Display"]
#[rustc_on_unimplemented(
    on(
        any(Self = "std::path::Path", Self = "std::path::PathBuf"),
        label = "`{Self}` cannot be formatted with the default formatter; call `.display()` on it",
        note = "call `.display()` or `.to_string_lossy()` to safely print paths, as they may contain non-Unicode data",
    ),
    on(
        from_desugaring = "FormatLiteral",
        note = "in format strings you may be able to use `{{:?}}` (or {{:#?}} for pretty-print) instead",
        label = "`{Self}` cannot be formatted with the default formatter",
    ),
    message = "`{Self}` doesn't implement `{This}`",
)]
pub trait Display {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Octal {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Binary {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait LowerHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait UpperHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Pointer {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait LowerExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait UpperExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub fn write(output: &mut dyn Write, fmt: Arguments<'_>) -> Result;

impl<'a> Formatter<'a> {
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, buf: &str) -> Result;
    pub fn pad(&mut self, s: &str) -> Result;
    pub fn write_str(&mut self, data: &str) -> Result;
    pub fn write_fmt(&mut self, fmt: Arguments<'_>) -> Result;
    #[deprecated(since = "1.24.0", note = "use the `sign_plus`, `sign_minus`, `alternate`, or `sign_aware_zero_pad` methods instead")]
    #[must_use]
    pub fn flags(&self) -> u32;
    #[must_use]
    pub fn fill(&self) -> char;
    #[must_use]
    pub fn align(&self) -> Option<Alignment>;
    #[must_use]
    pub fn width(&self) -> Option<usize>;
    #[must_use]
    pub fn precision(&self) -> Option<usize>;
    #[must_use]
    pub fn sign_plus(&self) -> bool;
    #[must_use]
    pub fn sign_minus(&self) -> bool;
    #[must_use]
    pub fn alternate(&self) -> bool;
    #[must_use]
    pub fn sign_aware_zero_pad(&self) -> bool;
    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a>;
    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a>;
    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a>;
    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a>;
    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a>;
}

impl Write for Formatter<'_> {}
impl Display for Error {}
impl<T: ?Sized + Binary> Binary for &T {}
impl<T: ?Sized + Binary> Binary for &mut T {}
impl<T: ?Sized + Debug> Debug for &T {}
impl<T: ?Sized + Debug> Debug for &mut T {}
impl<T: ?Sized + Display> Display for &T {}
impl<T: ?Sized + Display> Display for &mut T {}
impl<T: ?Sized + LowerExp> LowerExp for &T {}
impl<T: ?Sized + LowerExp> LowerExp for &mut T {}
impl<T: ?Sized + LowerHex> LowerHex for &T {}
impl<T: ?Sized + LowerHex> LowerHex for &mut T {}
impl<T: ?Sized + Octal> Octal for &T {}
impl<T: ?Sized + Octal> Octal for &mut T {}
impl<T: ?Sized + UpperExp> UpperExp for &T {}
impl<T: ?Sized + UpperExp> UpperExp for &mut T {}
impl<T: ?Sized + UpperHex> UpperHex for &T {}
impl<T: ?Sized + UpperHex> UpperHex for &mut T {}
impl Debug for ! {}
impl Display for ! {}
impl Debug for bool {}
impl Display for bool {}
impl Debug for str {}
impl Display for str {}
impl Debug for char {}
impl Display for char {}
impl<T: ?Sized> Pointer for *const T {}
impl<T: ?Sized> Pointer for *mut T {}
impl<T: ?Sized> Pointer for &T {}
impl<T: ?Sized> Pointer for &mut T {}
impl<T: ?Sized> Debug for *const T {}
impl<T: ?Sized> Debug for *mut T {}
impl<T: Debug> Debug for [T] {}
impl Debug for () {}
impl<T: ?Sized> Debug for PhantomData<T> {}
impl<T: Copy + Debug> Debug for Cell<T> {}
impl<T: ?Sized + Debug> Debug for RefCell<T> {}
impl<T: ?Sized + Debug> Debug for Ref<'_, T> {}
impl<T: ?Sized + Debug> Debug for RefMut<'_, T> {}
impl<T: ?Sized> Debug for UnsafeCell<T> {}
impl<T: ?Sized> Debug for SyncUnsafeCell<T> {}

// A module of its own lets the prelude take the derive and leave the trait.
pub(crate) mod macros {
    #[rustc_builtin_macro]
    pub macro Debug() {}
}
pub use self::macros::Debug;
