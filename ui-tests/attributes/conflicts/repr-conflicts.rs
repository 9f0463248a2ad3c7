// Hints must suit the type and each other.
#[repr(u8)]
//~^ ERROR attribute should be applied to an enum
struct Point(u8);
#[repr(transparent, C)]
//~^ ERROR transparent struct cannot have other repr hints
struct Wrapper(u8);
#[repr(u8, u16)]
//~^ ERROR conflicting representation hints
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
enum Level { Low }
#[repr(packed, align(8))]
struct Tight(u8);
//~^ ERROR type has conflicting packed and align representation hints
#[repr(packed(2), packed(4))]
struct Torn(u8);
//~^ ERROR type has conflicting packed representation hints
#[repr(u8)]
//~^ ERROR unsupported representation for zero-variant enum
enum Never {}

fn main() {}
