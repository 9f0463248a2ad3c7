// What the library says when it panics.
//@ run-pass
//@ check-run-results
//@ edition: 2024

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::panic::{UnwindSafe, catch_unwind, set_hook};
use std::time::Duration;

fn show<T>(run: impl FnOnce() -> T + UnwindSafe) {
    let payload = catch_unwind(run).err().unwrap();
    let text = payload.downcast_ref::<String>().map(String::as_str);
    println!("{}", text.or(payload.downcast_ref::<&str>().copied()).unwrap());
}

fn main() {
    set_hook(Box::new(|_| {}));
    show(|| HashMap::<u8, u8>::new()[&1]);
    show(|| BTreeMap::from([(1, 1)]).range(3..2).count());
    show(|| VecDeque::<u8>::new()[0]);
    show(|| [1].chunks_exact(0).count());
    show(|| [1, 2].copy_within(..2, 1));
    show(|| Duration::ZERO - Duration::MAX);
    show(|| Duration::from_secs_f64(-1.0));
    show(|| "é".split_at(1));
    show(|| String::from("é").replace_range(1.., ""));
    show(|| String::from("é").truncate(1));
    show(|| String::from("é").insert(1, 'x'));
    show(|| vec![1].drain(2..).count());
    show(|| Vec::<u64>::with_capacity(usize::MAX));
    show(|| '1'.to_digit(40));
    show(|| u8::from_str_radix("1", 1));
}
