use crate::hash::Hasher;

#[derive(Clone, Debug, Default)]
#[deprecated(since = "1.13.0", note = "use `std::hash::DefaultHasher` instead")]
pub struct SipHasher { state: usize }

#[deprecated(since = "1.13.0", note = "use `std::hash::DefaultHasher` instead")]
impl SipHasher {
    #[must_use]
    pub fn new() -> SipHasher;
    #[must_use]
    pub fn new_with_keys(key0: u64, key1: u64) -> SipHasher;
}

impl Hasher for SipHasher {}
