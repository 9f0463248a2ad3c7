// The implicit conversions of the language.
//@ edition: 2021
//@ check-pass

use std::fmt::Debug;
use std::rc::Rc;

fn one() -> u8 {
    1
}

fn two() -> u8 {
    2
}

fn main() {
    let text = Rc::new(String::new());
    let _: &str = &text;
    let _: &[u8] = &[1, 2];
    let _: Box<dyn Debug> = Box::new(1);
    let _: *const u8 = &mut 1;
    let _: fn(u8) -> u8 = |n| n;
    let _ = [one, two];
    let _ = if text.is_empty() { one } else { || 3 };
}
