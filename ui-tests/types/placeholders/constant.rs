// The type of a constant or a static must be written in full.
const PRIMES: [u8; _] = [2, 3, 5];
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for constants
static GREETING: _ = "hello";
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for static variables
const LIMIT = 10u32;
//~^ ERROR missing type for `const` item

fn main() {}
