use core::fmt::{self, Formatter};
use core::intrinsics;
use crate::fmt::Debug;
use crate::hash::{BuildHasher, Hasher};

#[derive(Clone)]
pub struct RandomState { keys: (u64, u64) }

impl RandomState {
    #[must_use]
    pub fn new() -> RandomState {
        // A run is the same each time, so the keys are too.
        RandomState { keys: (1, 2) }
    }
}

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;
    fn build_hasher(&self) -> Self::Hasher { DefaultHasher { state: intrinsics::sip_start(self.keys.0, self.keys.1) } }
}

#[derive(Clone, Debug)]
pub struct DefaultHasher { state: [u64; 6] }

impl DefaultHasher {
    #[must_use]
    pub fn new() -> DefaultHasher { DefaultHasher { state: intrinsics::sip_start(0, 0) } }
}

impl Default for DefaultHasher {
    fn default() -> Self { Self::new() }
}
impl Hasher for DefaultHasher {
    fn finish(&self) -> u64 { intrinsics::sip_finish(&self.state, 1, 3) }
    fn write(&mut self, bytes: &[u8]) { intrinsics::sip_write(&mut self.state, 1, bytes) }
}
impl Default for RandomState {
    fn default() -> Self { Self::new() }
}
impl Debug for RandomState {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("RandomState").finish_non_exhaustive() }
}
