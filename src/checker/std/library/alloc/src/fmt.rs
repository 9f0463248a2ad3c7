pub use core::fmt::{
    Alignment, Arguments, Binary, Debug, DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple, Display, Error,
    Formatter, FromFn, LowerExp, LowerHex, Octal, Pointer, Result, UpperExp, UpperHex, Write, from_fn, write,
};

use crate::string::String;

#[must_use]
pub fn format(args: Arguments<'_>) -> String {
    let mut text = String::new();
    text.write_fmt(args)
        .expect("a formatting trait implementation returned an error when the underlying stream did not");
    text
}
