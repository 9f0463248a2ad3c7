// A type alias cannot mention itself.
type Forest = Vec<Tree>;
//~^ ERROR cycle detected when expanding type alias `Forest`
type Tree = (u8, Forest);

fn main() {}
