// A type definition leaves out a lifetime.
struct Pair<'a, 'b>(&'a u8, &'b u8);
struct Plain(&u8);
//~^ ERROR missing lifetime specifier
struct Hidden(Pair);
//~^ ERROR missing lifetime specifiers
struct One<'a>(&'a u8, &u8);
//~^ ERROR missing lifetime specifier
struct Two<'a, 'b>(Pair<'a, 'b>, &u8);
//~^ ERROR missing lifetime specifier

fn main() {}
