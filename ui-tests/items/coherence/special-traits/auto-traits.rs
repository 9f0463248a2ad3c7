// Another crate's auto trait may be implemented only for a local struct or enum.
//@ edition: 2021

struct Handle;

unsafe impl Send for &'static Handle {}
//~^ ERROR cross-crate traits with a default impl, like `Send`, can only be implemented for a struct/enum type, not `&'static Handle`
unsafe impl Sync for Box<Handle> {}
//~^ ERROR cross-crate traits with a default impl, like `Sync`, can only be implemented for a struct/enum type defined in the current crate

fn main() {}
