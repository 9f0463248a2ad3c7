//@ check-pass
// A raw pointer can be a receiver, under its own feature.
#![feature(arbitrary_self_types_pointers)]

struct Node;

impl Node {
    fn address(self: *const Self) -> usize {
        self as usize
    }
}

fn main() {
    let node: *mut Node = &mut Node;
    node.address();
}
