// Some attributes are not for ordinary crates, or have a better name.
#[rustc_magic]
//~^ ERROR attributes starting with `rustc` are reserved for use by the `rustc` compiler
//~| ERROR cannot find attribute `rustc_magic` in this scope
struct Point;

#[proc_macro]
//~^ ERROR the `#[proc_macro]` attribute is only usable with crates of the `proc-macro` crate type
pub fn generate() {}

#[macro_escape]
//~^ WARN `#[macro_escape]` is a deprecated synonym for `#[macro_use]`
mod helpers {}

fn main() {}
