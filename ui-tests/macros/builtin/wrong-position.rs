// A built-in macro makes an expression, which is no type.
type Line = line!();
//~^ ERROR non-type macro in type position: line

fn main() {}
