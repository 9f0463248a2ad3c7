use crate::intrinsics;

pub const unsafe fn unreachable_unchecked() -> ! { intrinsics::abort() }
pub const unsafe fn assert_unchecked(cond: bool) {}
pub fn spin_loop() {}
pub const fn black_box<T>(dummy: T) -> T { dummy }

#[unstable(feature = "hint_must_use", issue = "94745")]
#[must_use]
pub const fn must_use<T>(value: T) -> T { value }

#[unstable(feature = "likely_unlikely", issue = "151619")]
pub const fn likely(b: bool) -> bool;

#[unstable(feature = "likely_unlikely", issue = "151619")]
pub const fn unlikely(b: bool) -> bool;

pub const fn cold_path() {}
pub fn select_unpredictable<T>(condition: bool, true_val: T, false_val: T) -> T where T: {
    if condition { true_val } else { false_val }
}
