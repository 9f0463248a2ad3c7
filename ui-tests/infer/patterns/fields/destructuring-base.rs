// An assignment's pattern takes no base.
//@ edition: 2021

struct Pair {
    a: u8,
    b: u8,
}

fn test(mut a: u8, other: Pair) {
    Pair { a, ..other } = Pair { a: 1, b: 2 };
    //~^ ERROR functional record updates are not allowed in destructuring assignments
}

fn main() {}
