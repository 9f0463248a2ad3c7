// A result cannot use a bound lifetime that no input determines.
fn pointer(_: for<'a> fn() -> &'a str) {}
//~^ ERROR return type references lifetime `'a`, which is not constrained by the fn input types
fn bound<F: for<'a> Fn(u8) -> &'a str>(_: F) {}
//~^ ERROR binding for associated type `Output` references lifetime `'a`, which does not appear in the trait input types

fn main() {}
