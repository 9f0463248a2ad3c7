// To allow a member of a forbidden group is only a warning.
//@ check-pass
#![forbid(nonstandard_style)]

#[allow(non_snake_case)]
//~^ WARN allow(non_snake_case) incompatible with previous forbid
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
fn main() {}
