// What may follow the `=` of a constraint.
//@ edition: 2021

fn lifetime<'a>(_: impl Iterator<Item = 'a>) {}
//~^ ERROR lifetimes are not permitted in this context
fn nothing(_: impl Iterator<Item = >) {}
//~^ ERROR missing type to the right of `=`

fn main() {}
