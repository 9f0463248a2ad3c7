// What follows the name of a struct.
//@ edition: 2021

struct Meter = u8;
//~^ ERROR expected `where`, `{`, `(`, or `;` after struct name, found `=`

fn main() {}
