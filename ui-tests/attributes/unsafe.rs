//@ edition: 2024
// Exactly the unsafe attributes are wrapped in `unsafe`.
#[no_mangle]
//~^ ERROR unsafe attribute used without unsafe
#[unsafe(cold)]
//~^ ERROR `cold` is not an unsafe attribute
fn shared() {}

fn main() {}
