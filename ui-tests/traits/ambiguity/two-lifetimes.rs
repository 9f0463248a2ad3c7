// Lifetimes cannot choose between two where clauses.
trait Parse<'text> {}

fn both<'a, 'b, P: Parse<'a> + Parse<'b>>(_: P) {}
//~^ ERROR type annotations needed: cannot satisfy `P: Parse<'a>`

fn main() {}
