use core::fmt::Formatter;
use core::fmt;
use core::intrinsics;
use crate::any::Any;
use crate::cell::{Cell, RefCell};
use crate::error::Error;
use crate::fmt::{Debug, Display};

pub struct LocalKey<T: 'static> { initial: fn() -> T }
impl<T: 'static> Debug for LocalKey<T> {}

#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct AccessError;
impl Debug for AccessError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("AccessError") }
}
impl Display for AccessError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("already destroyed") }
}
impl Error for AccessError {}

impl<T: 'static> LocalKey<T> {
    pub fn with<F, R>(&'static self, f: F) -> R where F: FnOnce(&T) -> R {
        self.try_with(f).expect("cannot access a Thread Local Storage value during or after destruction")
    }
    pub fn try_with<F, R>(&'static self, f: F) -> Result<R, AccessError> where F: FnOnce(&T) -> R {
        self.value_or(self.initial).map(f)
    }
    fn value_or(&'static self, initial: impl FnOnce() -> T) -> Result<&'static T, AccessError> {
        let key = self.initial as usize;
        if let Some(slot) = slots().iter().find(|slot| slot.key == key) {
            return slot.value.as_ref().map(|value| unsafe { &*(&raw const **value).cast() }).ok_or(AccessError);
        }
        let value: Box<dyn Any> = Box::new(initial());
        if slots().is_empty() { intrinsics::at_exit(drop_values) }
        slots().push(Slot { key, value: Some(value) });
        self.value_or(self.initial)
    }
    fn set_without_initializer(&'static self, value: T, overwrite: impl FnOnce(&T, T)) {
        let mut value = Some(value);
        let current = self.value_or(|| value.take().unwrap()).unwrap();
        if let Some(value) = value { overwrite(current, value) }
    }
}

impl<T: 'static> LocalKey<Cell<T>> {
    pub fn set(&'static self, value: T) {
        self.set_without_initializer(Cell::new(value), |cell, new| cell.set(new.into_inner()))
    }
    pub fn get(&'static self) -> T where T: Copy { self.with(|cell| cell.get()) }
    pub fn take(&'static self) -> T where T: Default { self.with(|cell| cell.take()) }
    pub fn replace(&'static self, value: T) -> T { self.with(|cell| cell.replace(value)) }
    #[unstable(feature = "local_key_cell_update", issue = "143989")]
    pub fn update(&'static self, f: impl FnOnce(T) -> T) where T: Copy;
}

impl<T: 'static> LocalKey<RefCell<T>> {
    pub fn with_borrow<F, R>(&'static self, f: F) -> R where F: FnOnce(&T) -> R { self.with(|cell| f(&cell.borrow())) }
    pub fn with_borrow_mut<F, R>(&'static self, f: F) -> R where F: FnOnce(&mut T) -> R {
        self.with(|cell| f(&mut cell.borrow_mut()))
    }
    pub fn set(&'static self, value: T) {
        self.set_without_initializer(RefCell::new(value), |cell, new| *cell.borrow_mut() = new.into_inner())
    }
    pub fn take(&'static self) -> T where T: Default { self.with(|cell| cell.take()) }
    pub fn replace(&'static self, value: T) -> T { self.with(|cell| cell.replace(value)) }
}

impl<T: 'static> LocalKey<T> {
    #[doc(hidden)]
    #[unstable(feature = "thread_local_internals", issue = "none")]
    pub const fn new(initial: fn() -> T) -> LocalKey<T> { LocalKey { initial } }
}

#[macro_export]
#[rustc_diagnostic_item = "thread_local_macro"]
#[allow_internal_unstable(thread_local_internals)]
macro_rules! thread_local {
    () => {};
    ($(#[$attribute:meta])* $visibility:vis static $name:ident: $t:ty = const $value:block $(; $($rest:tt)*)?) => {
        $(#[$attribute])* $visibility const $name: $crate::thread::LocalKey<$t> = {
            fn initial() -> $t { const { $value } }
            $crate::thread::LocalKey::new(initial)
        };
        $($crate::thread_local!($($rest)*);)?
    };
    ($(#[$attribute:meta])* $visibility:vis static $name:ident: $t:ty = $value:expr $(; $($rest:tt)*)?) => {
        $(#[$attribute])* $visibility const $name: $crate::thread::LocalKey<$t> = {
            fn initial() -> $t { $value }
            $crate::thread::LocalKey::new(initial)
        };
        $($crate::thread_local!($($rest)*);)?
    };
}

// A key is known by its initializer. The value is gone once its destructor has begun.
struct Slot { key: usize, value: Option<Box<dyn Any>> }

static mut SLOTS: Vec<Slot> = Vec::new();

fn slots() -> &'static mut Vec<Slot> { unsafe { &mut *&raw mut SLOTS } }

fn drop_values() {
    while let Some(value) = slots().iter_mut().rev().find_map(|slot| slot.value.take()) { drop(value) }
}
