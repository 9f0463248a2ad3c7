use crate::any::Any;
use crate::fmt::{Debug, Display};
use crate::panic::Location;

#[derive(Debug)]
#[lang = "panic_info"]
pub struct PanicInfo<'a> { source: &'a (), local: *const () }

pub struct PanicMessage<'a> { source: &'a (), local: *const () }

impl<'a> PanicInfo<'a> {
    #[must_use]
    pub fn message(&self) -> PanicMessage<'_>;
    #[must_use]
    pub fn location(&self) -> Option<&Location<'_>>;
    #[deprecated(since = "1.81.0", note = "this never returns anything useful")]
    pub fn payload(&self) -> &(dyn Any + Send);
    #[must_use]
    #[unstable(feature = "panic_can_unwind", issue = "92988")]
    pub fn can_unwind(&self) -> bool;
}

impl Display for PanicInfo<'_> {}

impl<'a> PanicMessage<'a> {
    #[must_use]
    pub const fn as_str(&self) -> Option<&'static str>;
}

impl Display for PanicMessage<'_> {}
impl Debug for PanicMessage<'_> {}
