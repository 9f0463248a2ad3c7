// A length that names a constant is known while the type's arguments are open.
//@ edition: 2021
//@ check-pass

const SLOTS: usize = 1 + 1;

struct Rack<T> {
    slots: [T; SLOTS],
}

fn main() {
    let _ = Rack { slots: [1, 2] };
}
