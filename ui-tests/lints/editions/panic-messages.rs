// Before Rust 2021, the only argument of `panic!` is not a format string.
//@ check-pass
//@ edition: 2018

fn plain(text: String) { panic!(text) }
//~^ WARN panic message is not a string literal
fn placeholder() { panic!("lost {}") }
//~^ WARN panic message contains an unused formatting placeholder
fn number() { panic!(7) }
//~^ WARN panic message is not a string literal

fn main() {}
