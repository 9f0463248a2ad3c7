// An optional value is an `Option`.
//@ edition: 2021

type Nickname = String?;
//~^ ERROR invalid `?` in type

fn main() {}
