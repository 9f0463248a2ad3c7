use crate::fmt::{Binary, Debug, Display, LowerExp, LowerHex, Octal, Pointer, UpperExp, UpperHex};
use crate::marker::PhantomData;

// One argument of `format_args!`, with the trait that formats it.
#[lang = "format_argument"]
pub struct Argument<'a> { value: &'a (), marker: PhantomData<*mut ()> }

impl Argument<'_> {
    pub const fn new_display<T: Display>(x: &T) -> Argument<'_>;
    pub const fn new_debug<T: Debug>(x: &T) -> Argument<'_>;
    pub const fn new_octal<T: Octal>(x: &T) -> Argument<'_>;
    pub const fn new_lower_hex<T: LowerHex>(x: &T) -> Argument<'_>;
    pub const fn new_upper_hex<T: UpperHex>(x: &T) -> Argument<'_>;
    pub const fn new_pointer<T: Pointer>(x: &T) -> Argument<'_>;
    pub const fn new_binary<T: Binary>(x: &T) -> Argument<'_>;
    pub const fn new_lower_exp<T: LowerExp>(x: &T) -> Argument<'_>;
    pub const fn new_upper_exp<T: UpperExp>(x: &T) -> Argument<'_>;
    pub const fn from_usize(x: &usize) -> Argument<'_>;
}

// `format_args!` is lowered to a slice of these. `mir/build/format-args.ts` relies on the order of what follows.
#[doc(hidden)]
pub enum Piece {
    Text(&'static str),
    // A value, and its `fmt` method.
    Value(*const (), *const (), Options),
}

#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Options {
    pub(crate) fill: char,
    pub(crate) flags: u32,
    pub(crate) width: usize,
    pub(crate) precision: usize,
}

pub(crate) const PLUS: u32 = 1;
pub(crate) const MINUS: u32 = 2;
pub(crate) const ALTERNATE: u32 = 4;
pub(crate) const ZERO_PAD: u32 = 8;
pub(crate) const LOWER_HEX: u32 = 16;
pub(crate) const UPPER_HEX: u32 = 32;
pub(crate) const HAS_WIDTH: u32 = 64;
pub(crate) const HAS_PRECISION: u32 = 128;
pub(crate) const LEFT: u32 = 256;
pub(crate) const CENTER: u32 = 512;
pub(crate) const RIGHT: u32 = 1024;
