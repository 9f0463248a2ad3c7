// Only the last field of a struct may be unsized, and no result.
//@ edition: 2021

struct Packet { body: [u8], checksum: u8 }
//~^ ERROR the size for values of type `[u8]` cannot be known at compilation time

enum Message { Text(str) }
//~^ ERROR the size for values of type `str` cannot be known at compilation time

fn render() -> str { loop {} }
//~^ ERROR the size for values of type `str` cannot be known at compilation time

fn main() {}
