// Only the compiler implements `Unsize`.
struct Packet;

impl std::marker::Unsize<[u8]> for Packet {}
//~^ ERROR use of unstable library feature `unsize`
//~| ERROR explicit impls for the `Unsize` trait are not permitted

fn main() {}
