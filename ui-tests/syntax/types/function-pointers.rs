// A function pointer has no generics, `const` or `async`.
//@ edition: 2021

type Reader = fn<'a>(&'a str);
//~^ ERROR function pointer types may not have generic parameters
type Constant = const fn();
//~^ ERROR an `fn` pointer type cannot be `const`
type Later = async fn();
//~^ ERROR an `fn` pointer type cannot be `async`

fn main() {}
