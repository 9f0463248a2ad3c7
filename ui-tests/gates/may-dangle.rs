// `#[may_dangle]` is for a generic parameter.
#[may_dangle]
//~^ ERROR `may_dangle` has unstable semantics and may be removed in the future
//~| ERROR `#[may_dangle]` must be applied to a lifetime or type generic parameter in `Drop` impl
fn main() {}
