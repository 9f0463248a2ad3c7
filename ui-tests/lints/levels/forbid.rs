// A forbidden lint cannot be allowed further in.
#![forbid(unsafe_code)]

#[allow(unsafe_code)]
//~^ ERROR allow(unsafe_code) incompatible with previous forbid
fn main() {}
