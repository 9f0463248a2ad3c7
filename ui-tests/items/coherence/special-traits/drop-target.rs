// Only a struct, an enum or a union has a destructor.
//@ edition: 2021

trait Task {}

impl Drop for dyn Task {
//~^ ERROR the `Drop` trait may only be implemented for local structs, enums, and unions
    fn drop(&mut self) {}
}

fn main() {}
