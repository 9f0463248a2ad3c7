// The value of a static is not checked against a type that makes no sense.
//@ edition: 2021

trait Key {}
struct Index<K: Key>(K);

static NAMES: Index<u8> = Index(0);
//~^ ERROR the trait bound `u8: Key` is not satisfied
//~| ERROR the trait bound `{integer}: Key` is not satisfied
//~| ERROR the trait bound `{integer}: Key` is not satisfied

fn main() {}
