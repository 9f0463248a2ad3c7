// A type whose layout needs its own alignment.
struct Padded {
    padding: [u8; std::mem::align_of::<Padded>()],
    //~^ ERROR cycle detected when evaluating type-level constant
}

fn main() {}
