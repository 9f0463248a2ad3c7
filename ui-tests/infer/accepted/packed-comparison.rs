// Comparing numbers borrows neither of them.
//@ edition: 2021
//@ check-pass

#[repr(packed)]
struct Header {
    tag: u8,
    length: u64,
}

fn same_length(a: &Header, b: &Header) -> bool {
    a.length == b.length
}

fn main() {}
