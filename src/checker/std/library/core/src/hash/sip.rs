use crate::hash::Hasher;
use crate::intrinsics;

#[derive(Clone, Debug)]
#[deprecated(since = "1.13.0", note = "use `std::hash::DefaultHasher` instead")]
pub struct SipHasher { state: [u64; 6] }

#[deprecated(since = "1.13.0", note = "use `std::hash::DefaultHasher` instead")]
impl SipHasher {
    #[must_use]
    pub fn new() -> SipHasher { Self::new_with_keys(0, 0) }
    #[must_use]
    pub fn new_with_keys(key0: u64, key1: u64) -> SipHasher { SipHasher { state: intrinsics::sip_start(key0, key1) } }
}

impl Hasher for SipHasher {
    fn finish(&self) -> u64 { intrinsics::sip_finish(&self.state, 2, 4) }
    fn write(&mut self, bytes: &[u8]) { intrinsics::sip_write(&mut self.state, 2, bytes) }
}

impl Default for SipHasher {
    fn default() -> Self { Self::new() }
}
