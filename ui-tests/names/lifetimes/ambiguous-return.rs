// The parameters do not say what a return type borrows from.
struct Pair<'a, 'b>(&'a u8, &'b u8);

fn longer(first: &str, second: &str) -> &str { loop {} }
//~^ ERROR missing lifetime specifier
fn either(pair: Pair) -> &u8 { loop {} }
//~^ ERROR missing lifetime specifier
fn named<'a>(_: &'a u8, _: &'a u8) -> &u8 { loop {} }
//~^ ERROR missing lifetime specifier
type Pick = fn(&u8, &u8) -> &u8;
//~^ ERROR missing lifetime specifier

fn main() {}
