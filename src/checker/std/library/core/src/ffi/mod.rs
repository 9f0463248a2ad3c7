pub mod c_str;
mod primitives;
#[unstable(feature = "c_variadic", issue = "44930", reason = "the `c_variadic` feature has not been properly tested on all supported platforms")]
pub mod va_list;

pub use self::c_str::{CStr, FromBytesUntilNulError, FromBytesWithNulError};
pub use self::primitives::{
    c_char, c_double, c_float, c_int, c_long, c_longlong, c_schar, c_short, c_uchar, c_uint, c_ulong, c_ulonglong,
    c_ushort,
};

use crate::fmt::Debug;

#[lang = "c_void"]
#[repr(u8)]
pub enum c_void {
    #[doc(hidden)]
    First,
    #[doc(hidden)]
    Second,
}
impl Debug for c_void {}
