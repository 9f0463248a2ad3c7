mod builders;
mod float;
mod num;
#[doc(hidden)]
#[unstable(feature = "fmt_internals", issue = "none")]
pub mod rt;
mod short_text;

pub use self::builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple, FromFn, from_fn};

pub(crate) use self::short_text::ShortText;

use crate::cell::{Cell, Ref, RefCell, RefMut, SyncUnsafeCell, UnsafeCell};
use crate::intrinsics;
use crate::marker::{PhantomData, StructuralPartialEq};
use crate::result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Right,
    Center,
}

pub type Result = result::Result<(), Error>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

#[rustc_diagnostic_item = "FmtWrite"]
pub trait Write {
    fn write_str(&mut self, s: &str) -> Result;
    fn write_char(&mut self, c: char) -> Result { self.write_str(c.encode_utf8(&mut [0; 4])) }
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result { write(&mut { self }, args) }
}

impl<W: Write + ?Sized> Write for &mut W {
    fn write_str(&mut self, s: &str) -> Result { (**self).write_str(s) }
    fn write_char(&mut self, c: char) -> Result { (**self).write_char(c) }
}

pub struct Formatter<'a> { options: rt::Options, output: &'a mut (dyn Write + 'a) }

#[derive(Clone, Copy)]
#[lang = "format_arguments"]
pub struct Arguments<'a> { pieces: &'a [rt::Piece] }

impl<'a> Arguments<'a> {
    #[unstable(feature = "fmt_arguments_from_str", issue = "148905")]
    pub const fn from_str(s: &'static str) -> Arguments<'a>;
    #[must_use]
    pub const fn as_str(&self) -> Option<&'static str> {
        match self.pieces {
            [] => Some(""),
            [rt::Piece::Text(text)] => Some(*text),
            _ => None,
        }
    }
}

impl !Send for Arguments<'_> {}
impl !Sync for Arguments<'_> {}
impl Debug for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { write(f.output, *self) }
}
impl Display for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { write(f.output, *self) }
}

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

pub fn write(output: &mut dyn Write, fmt: Arguments<'_>) -> Result {
    let (mut f, mut rest) = (Formatter::over(output), fmt.pieces);
    while let [piece, others @ ..] = rest {
        let written = match *piece {
            rt::Piece::Text(text) => f.output.write_str(text),
            rt::Piece::Value(value, method, options) => {
                let method: fn(*const (), &mut Formatter<'_>) -> Result = unsafe { intrinsics::transmute(method) };
                f.options = options;
                method(value, &mut f)
            }
        };
        if let Err(_) = written { return written; }
        rest = others;
    }
    Ok(())
}

impl<'a> Formatter<'a> {
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, buf: &str) -> Result {
        let sign = if !is_nonnegative { "-" } else if self.sign_plus() { "+" } else { "" };
        self.pad_number(sign, if self.alternate() { prefix } else { "" }, buf)
    }
    pub fn pad(&mut self, s: &str) -> Result {
        if !self.has(rt::HAS_WIDTH | rt::HAS_PRECISION) { return self.output.write_str(s); }
        let cut = self.precision().and_then(|count| s.char_indices().nth(count));
        let text = match cut { Some((end, _)) => &s[..end], None => s };
        self.pad_parts(&[text], text.chars().count(), Alignment::Left)
    }
    pub fn write_str(&mut self, data: &str) -> Result { self.output.write_str(data) }
    pub fn write_fmt(&mut self, fmt: Arguments<'_>) -> Result { write(self.output, fmt) }
    #[deprecated(since = "1.24.0", note = "use the `sign_plus`, `sign_minus`, `alternate`, or `sign_aware_zero_pad` methods instead")]
    #[must_use]
    pub fn flags(&self) -> u32;
    #[must_use]
    pub fn fill(&self) -> char { self.options.fill }
    #[must_use]
    pub fn align(&self) -> Option<Alignment> {
        match self.options.flags & (rt::LEFT | rt::CENTER | rt::RIGHT) {
            rt::LEFT => Some(Alignment::Left),
            rt::CENTER => Some(Alignment::Center),
            rt::RIGHT => Some(Alignment::Right),
            _ => None,
        }
    }
    #[must_use]
    pub fn width(&self) -> Option<usize> { self.has(rt::HAS_WIDTH).then_some(self.options.width) }
    #[must_use]
    pub fn precision(&self) -> Option<usize> { self.has(rt::HAS_PRECISION).then_some(self.options.precision) }
    #[must_use]
    pub fn sign_plus(&self) -> bool { self.has(rt::PLUS) }
    #[must_use]
    pub fn sign_minus(&self) -> bool { self.has(rt::MINUS) }
    #[must_use]
    pub fn alternate(&self) -> bool { self.has(rt::ALTERNATE) }
    #[must_use]
    pub fn sign_aware_zero_pad(&self) -> bool { self.has(rt::ZERO_PAD) }
    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> {
        DebugStruct(builders::Listing::start(self, name, [" { ", " }"], false))
    }
    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> {
        DebugTuple(builders::Listing::start(self, name, ["(", ")"], name.is_empty()), name.is_empty())
    }
    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> {
        DebugList(builders::Listing::start(self, "", ["[", "]"], true))
    }
    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a> {
        DebugSet(builders::Listing::start(self, "", ["{", "}"], true))
    }
    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a> {
        DebugMap(builders::Listing::start(self, "", ["{", "}"], true))
    }
    #[doc(hidden)]
    #[unstable(feature = "fmt_internals", issue = "none")]
    pub fn over(output: &'a mut (dyn Write + 'a)) -> Self {
        Formatter { options: rt::Options { fill: ' ', flags: 0, width: 0, precision: 0 }, output }
    }
    fn has(&self, flags: u32) -> bool { self.options.flags & flags != 0 }
    fn pad_number(&mut self, sign: &str, prefix: &str, digits: &str) -> Result {
        if !self.has(rt::HAS_WIDTH) && sign.len() + prefix.len() == 0 { return self.output.write_str(digits); }
        let length = sign.len() + prefix.len() + digits.len();
        if !self.sign_aware_zero_pad() { return self.pad_parts(&[sign, prefix, digits], length, Alignment::Right); }
        self.write_str(sign)?;
        self.write_str(prefix)?;
        for _ in length..self.options.width { self.write_str("0")?; }
        self.write_str(digits)
    }
    fn pad_parts(&mut self, parts: &[&str], length: usize, usual: Alignment) -> Result {
        let room = self.options.width.saturating_sub(length);
        let before = match self.align().unwrap_or(usual) {
            Alignment::Left => 0,
            Alignment::Center => room / 2,
            Alignment::Right => room,
        };
        for _ in 0..before { self.output.write_char(self.options.fill)?; }
        for part in parts { self.output.write_str(part)?; }
        for _ in before..room { self.output.write_char(self.options.fill)?; }
        Ok(())
    }
}

impl Write for Formatter<'_> {
    fn write_str(&mut self, s: &str) -> Result { self.output.write_str(s) }
}
impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad("an error occurred when formatting an argument") }
}
impl Debug for ! {}
impl Display for ! {}
impl Debug for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(if *self { "true" } else { "false" }) }
}
impl Display for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(if *self { "true" } else { "false" }) }
}
impl Debug for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.write_str(Text(intrinsics::debug_text(self, '"')).get()) }
}
impl Display for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(self) }
}
impl Debug for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str(Text(intrinsics::debug_text(self.encode_utf8(&mut [0; 4]), '\'')).get())
    }
}
impl Display for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(self.encode_utf8(&mut [0; 4])) }
}
impl<T: ?Sized> Pointer for *const T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { num::address(*self as *const u8, f) }
}
impl<T: ?Sized> Pointer for *mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { num::address(*self as *const u8, f) }
}
impl<T: ?Sized> Pointer for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { num::address(&raw const **self as *const u8, f) }
}
impl<T: ?Sized> Pointer for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { num::address(&raw const **self as *const u8, f) }
}
impl<T: ?Sized> Debug for *const T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { num::address(*self as *const u8, f) }
}
impl<T: ?Sized> Debug for *mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { num::address(*self as *const u8, f) }
}
impl<T: Debug> Debug for [T] {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.debug_list().entries(self.iter()).finish() }
}
impl Debug for () {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad("()") }
}
impl<T: ?Sized> Debug for PhantomData<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str("PhantomData<")?;
        f.write_str(intrinsics::type_name::<T>())?;
        f.write_str(">")
    }
}
impl<T: Copy + Debug> Debug for Cell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.debug_struct("Cell").field("value", &self.get()).finish() }
}
impl<T: ?Sized + Debug> Debug for RefCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self.try_borrow() {
            Ok(value) => f.debug_struct("RefCell").field("value", &value).finish(),
            Err(_) => f.debug_struct("RefCell").field("value", &from_fn(|f| f.write_str("<borrowed>"))).finish(),
        }
    }
}
impl<T: ?Sized + Debug> Debug for Ref<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Debug::fmt(&**self, f) }
}
impl<T: ?Sized + Debug> Debug for RefMut<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Debug::fmt(&**self, f) }
}
impl<T: ?Sized> Debug for UnsafeCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.debug_struct("UnsafeCell").finish_non_exhaustive() }
}
impl<T: ?Sized> Debug for SyncUnsafeCell<T> {}

// A module of its own lets the prelude take the derive and leave the trait.
pub(crate) mod macros {
    #[rustc_builtin_macro]
    pub macro Debug() {}
}
pub use self::macros::Debug;

// Text that the evaluator has allocated.
struct Text(*const str);

impl Text {
    fn get(&self) -> &str { unsafe { &*self.0 } }
}

impl Drop for Text {
    fn drop(&mut self) { unsafe { intrinsics::deallocate(self.0 as *mut u8) } }
}

// How a value that is set at most once shows itself.
#[doc(hidden)]
pub fn debug_lazy<T: Debug>(name: &str, value: Option<&T>, f: &mut Formatter<'_>) -> Result {
    match value {
        Some(value) => f.debug_tuple(name).field(value).finish(),
        None => f.debug_tuple(name).field(&from_fn(|f| f.write_str("<uninit>"))).finish(),
    }
}

// The model's bodies use no macros, so this stands in for `write!` with `{}` placeholders.
#[doc(hidden)]
pub fn write_with(output: &mut dyn Write, template: &str, mut values: &[&dyn Display]) -> Result {
    let mut rest = template;
    while let [value, others @ ..] = values {
        let at = rest.as_bytes().iter().position(|byte| *byte == b'{').unwrap_or(0);
        output.write_str(&rest[..at])?;
        Display::fmt(*value, &mut Formatter::over(output))?;
        (rest, values) = (&rest[at + 2..], others);
    }
    output.write_str(rest)
}

impl<T: ?Sized + Binary> Binary for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Binary::fmt(&**self, f) }
}
impl<T: ?Sized + Binary> Binary for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Binary::fmt(&**self, f) }
}
impl<T: ?Sized + Debug> Debug for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Debug::fmt(&**self, f) }
}
impl<T: ?Sized + Debug> Debug for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Debug::fmt(&**self, f) }
}
impl<T: ?Sized + Display> Display for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Display::fmt(&**self, f) }
}
impl<T: ?Sized + Display> Display for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Display::fmt(&**self, f) }
}
impl<T: ?Sized + LowerExp> LowerExp for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { LowerExp::fmt(&**self, f) }
}
impl<T: ?Sized + LowerExp> LowerExp for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { LowerExp::fmt(&**self, f) }
}
impl<T: ?Sized + LowerHex> LowerHex for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { LowerHex::fmt(&**self, f) }
}
impl<T: ?Sized + LowerHex> LowerHex for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { LowerHex::fmt(&**self, f) }
}
impl<T: ?Sized + Octal> Octal for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Octal::fmt(&**self, f) }
}
impl<T: ?Sized + Octal> Octal for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { Octal::fmt(&**self, f) }
}
impl<T: ?Sized + UpperExp> UpperExp for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { UpperExp::fmt(&**self, f) }
}
impl<T: ?Sized + UpperExp> UpperExp for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { UpperExp::fmt(&**self, f) }
}
impl<T: ?Sized + UpperHex> UpperHex for &T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { UpperHex::fmt(&**self, f) }
}
impl<T: ?Sized + UpperHex> UpperHex for &mut T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { UpperHex::fmt(&**self, f) }
}
