// The bounds of `impl Trait` and `dyn Trait`.
//@ edition: 2021

fn nested(_: impl Into<impl Send>) {}
//~^ ERROR nested `impl Trait` is not allowed
fn traitless(_: impl 'static + 'static) {}
//~^ ERROR at least one trait must be specified
fn twice(_: Box<dyn Send + 'static + 'static>) {}
//~^ ERROR only a single explicit lifetime bound is permitted
fn captures<T: use<>>() {}
//~^ ERROR `use<...>` precise capturing syntax not allowed in bounds

fn main() {}
