// Only one piece of code can have an exact symbol name.

#[no_mangle]
fn generic<T>() {}
//~^ WARN functions generic over types or consts must be mangled

#[no_mangle]
const LIMIT: u8 = 1;
//~^ ERROR const items should never be `#[no_mangle]`

fn main() {}
