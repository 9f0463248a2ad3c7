// A built-in operator copies a packed field, and so needs no reference.
//@ edition: 2021
//@ check-pass

#[repr(packed)]
pub struct Header { pub tag: u8, pub length: u32 }

pub fn same_length(a: &Header, b: &Header) -> bool {
    a.length == b.length
}

fn main() {}
