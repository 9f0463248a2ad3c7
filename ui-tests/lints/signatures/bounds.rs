// Bounds that do not do what they seem to.
//@ check-pass

fn consume<T: Drop>(_: T, _: &dyn Drop) {}
//~^ WARN bounds on `T: Drop` are most likely incorrect, consider instead using `std::mem::needs_drop` to detect whether a type can be trivially dropped
//~| WARN types that do not implement `Drop` can still have drop glue, consider instead using `std::mem::needs_drop` to detect whether a type is trivially dropped

type List<T: Clone> = Vec<T>;
//~^ WARN bounds on generic parameters in type aliases are not enforced

fn main() {}
