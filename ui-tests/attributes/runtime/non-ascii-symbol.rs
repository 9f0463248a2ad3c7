// A symbol that is not mangled must be ASCII.
#[no_mangle]
pub fn größe() {}
//~^ ERROR `#[no_mangle]` requires ASCII identifier
fn main() {}
