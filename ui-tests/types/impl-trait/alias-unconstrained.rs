// No function says what an opaque alias stands for.
#![feature(type_alias_impl_trait)]

type Secret = impl Copy;
//~^ ERROR unconstrained opaque type

fn main() {}
