// After a bound that names no trait, items are still checked, and bodies are not.
fn sort<T: Sortable>() {}
//~^ ERROR cannot find trait `Sortable` in this scope
struct List(Vec);
//~^ ERROR missing generics for struct `Vec`

fn main() {
    let _: u8 = "never reported";
}
