// Where `safe` and `unsafe` mean nothing.
//@ edition: 2021

safe fn trusted() {}
//~^ ERROR items outside of `unsafe extern { }` cannot be declared with `safe` safety qualifier
unsafe static COUNT: u8 = 0;
//~^ ERROR static items cannot be declared with `unsafe` safety qualifier outside of `extern` block
unsafe mod inner {}
//~^ ERROR module cannot be declared unsafe

fn main() {}
