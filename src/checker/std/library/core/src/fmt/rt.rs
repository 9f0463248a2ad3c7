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
