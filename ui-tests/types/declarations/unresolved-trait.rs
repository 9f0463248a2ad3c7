// An unknown trait ends the check of its item, and no body is checked; other items still are.
fn unknown<T: Nowhere>(_: Option) {}
//~^ ERROR cannot find trait `Nowhere` in this scope
fn other(_: Option) {}
//~^ ERROR missing generics for enum `Option`

fn main() {
    let _: u8 = "";
}
