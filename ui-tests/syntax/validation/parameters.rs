// What a parameter list may not hold.
//@ edition: 2021

fn free(self) {}
//~^ ERROR `self` parameter is only allowed in associated functions
fn documented(/** the size */ _: u8) {}
//~^ ERROR documentation comments cannot be applied to function parameters
type Callback = fn(mut size: u8);
//~^ ERROR patterns aren't allowed in function pointer types

extern "C" {
    fn print(_: ..., last: u8);
    //~^ ERROR `...` must be the last argument of a C-variadic function
}

fn main() {}
