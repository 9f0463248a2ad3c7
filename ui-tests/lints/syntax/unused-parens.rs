// Parentheses that change nothing are reported, in expressions, patterns and types.
//@ check-pass
#![warn(unused_parens)]

#[derive(PartialEq)]
struct Size { width: u8 }

fn half(n: (u8)) -> u8 {
//~^ WARN unnecessary parentheses around type
    return (n / 2);
    //~^ WARN unnecessary parentheses around `return` value
}

fn main() {
    let (count) = half((4));
    //~^ WARN unnecessary parentheses around pattern
    //~| WARN unnecessary parentheses around function argument
    if (count > 1) {}
    //~^ WARN unnecessary parentheses around `if` condition
    if (Size { width: count } == Size { width: 2 }) {}
}
