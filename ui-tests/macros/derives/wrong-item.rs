// Only data types derive, and unions not every trait.
#[derive(Clone)]
//~^ ERROR `derive` may only be applied to `struct`s, `enum`s and `union`s
fn main() {}

#[derive(Debug)]
//~^ ERROR this trait cannot be derived for unions
union Bits { integer: u32 }
