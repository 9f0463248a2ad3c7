use crate::fmt::Debug;
use crate::hash::{BuildHasher, Hasher};

#[derive(Clone)]
pub struct RandomState { state: usize }

impl RandomState {
    #[must_use]
    pub fn new() -> RandomState;
}

impl BuildHasher for RandomState { type Hasher = DefaultHasher; }

#[derive(Clone, Debug)]
pub struct DefaultHasher { state: usize }

impl DefaultHasher {
    #[must_use]
    pub fn new() -> DefaultHasher;
}

impl Default for DefaultHasher {}
impl Hasher for DefaultHasher {}
impl Default for RandomState {}
impl Debug for RandomState {}
