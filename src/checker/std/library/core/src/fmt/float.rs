use crate::fmt::{self, Debug, Display, Formatter, LowerExp, UpperExp};
use crate::intrinsics;

impl Display for f32 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { float(*self as f64, true, ' ', f) }
}
impl Display for f64 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { float(*self, false, ' ', f) }
}
impl LowerExp for f32 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { float(*self as f64, true, 'e', f) }
}
impl LowerExp for f64 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { float(*self, false, 'e', f) }
}
impl UpperExp for f32 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { float(*self as f64, true, 'E', f) }
}
impl UpperExp for f64 {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { float(*self, false, 'E', f) }
}
impl Display for f16 {}
impl LowerExp for f16 {}
impl UpperExp for f16 {}

macro_rules! float_debug_impls {
    ($($t:ty)*) => {$(
        impl Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                float(*self as f64, intrinsics::size_of::<$t>() == 4, '?', f)
            }
        }
    )*};
}
float_debug_impls!(f16 f32 f64 f128);

fn float(value: f64, is_f32: bool, style: char, f: &mut Formatter<'_>) -> fmt::Result {
    let precision = match f.precision() { Some(digits) => digits as isize, None => -1 };
    let sign = if value.is_nan() {
        ""
    } else if value.is_sign_negative() {
        "-"
    } else if f.sign_plus() {
        "+"
    } else {
        ""
    };
    f.pad_number(sign, "", super::Text(intrinsics::float_text(value, is_f32, style, precision)).get())
}
