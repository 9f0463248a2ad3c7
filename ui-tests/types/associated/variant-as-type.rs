// A variant is no type, even through an alias.
type Maybe = Option<u8>;

fn take(_: Maybe::None) {}
//~^ ERROR expected type, found variant `None`

fn main() {}
