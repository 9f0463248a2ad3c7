// No `;` follows a braced item.
//@ edition: 2021

struct Empty {};
//~^ ERROR expected item, found `;`
trait Marker;
//~^ ERROR expected `{}`, found `;`

fn main() {}
