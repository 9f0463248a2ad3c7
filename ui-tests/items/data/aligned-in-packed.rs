// A packed type may not hold an over-aligned one, however deep.
//@ edition: 2021

#[repr(align(16))]
struct Lane(u32);

struct Pair { first: Lane }

#[repr(packed)]
struct Wire { pair: Pair }
//~^ ERROR packed type cannot transitively contain a `#[repr(align)]` type

fn main() {}
