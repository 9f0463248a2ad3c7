// Types that are reserved, or only for C.
//@ edition: 2021

type Same = typeof(1);
//~^ ERROR `typeof` is a reserved keyword but unimplemented
type Dots = Vec<...>;
//~^ ERROR unexpected token: `...`
//~| ERROR unexpected `>` after inclusive range
//~| ERROR invalid const generic expression
//~| ERROR constant provided when a type was expected

fn main() {}
