//@ run-fail
//@ check-run-results
//@ edition: 2021
//@ normalize-stderr: "' \(\d+\) " -> "' "
// The checks of the language panic with rustc's words, at the place of the operation or of the tracked caller.
use std::hint::black_box;
use std::panic::catch_unwind;

#[track_caller]
fn refuse() { panic!("refused") }

fn main() {
    let _ = catch_unwind(|| black_box(255u8) + 1);
    let _ = catch_unwind(|| 1 / black_box(0));
    let _ = catch_unwind(|| i32::MIN % black_box(-1));
    let _ = catch_unwind(|| 1u64 << black_box(64));
    let _ = catch_unwind(|| -black_box(i128::MIN));
    let _ = catch_unwind(|| [1, 2][black_box(2)]);
    let _ = catch_unwind(|| None::<u8>.unwrap());
    let _ = catch_unwind(refuse_here);
    assert_eq!(1 + 1, 3, "in base {}", 10);
}

fn refuse_here() { refuse() }
