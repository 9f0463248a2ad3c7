use crate::fmt::{Debug, Display, LowerExp, UpperExp};

impl Display for f32 {}
impl Display for f64 {}
impl LowerExp for f32 {}
impl LowerExp for f64 {}
impl UpperExp for f32 {}
impl UpperExp for f64 {}
impl Display for f16 {}
impl LowerExp for f16 {}
impl UpperExp for f16 {}

macro_rules! float_debug_impls {
    ($($t:ty)*) => {$(
        impl Debug for $t {}
    )*};
}
float_debug_impls!(f16 f32 f64 f128);
