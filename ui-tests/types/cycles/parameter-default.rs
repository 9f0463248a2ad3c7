// A parameter's default needs itself.
struct Chain<Next = Box<Chain>>(Next);
//~^ ERROR cycle detected when computing type of `Chain::Next`

fn main() {}
