// The second parameter of `Vec` is unstable.
type Pairs = Vec<u8, u8>;
//~^ ERROR use of unstable library feature `allocator_api`

fn main() {}
