// The order of a reference's parts.
//@ edition: 2021

type Late<'a> = &mut 'a u8;
//~^ ERROR lifetime must precede `mut`
type Inside<'a> = &'a dyn mut Send;
//~^ ERROR `mut` must precede `dyn`
type Unborrowed<'a> = 'a str;
//~^ ERROR expected type, found lifetime

fn main() {}
