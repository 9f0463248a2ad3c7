// `use<>` lists only parameters that exist.
fn numbers() -> impl Sized + use<Item> {}
//~^ ERROR cannot find type or const parameter `Item` in this scope

fn main() {}
