// From Rust 2024, a pattern that borrows implicitly may not say `ref`, `mut` or `&`.
//@ edition: 2024
#![allow(unused)]

fn main() {
    let (ref left, ref right) = &(1, 2);
    //~^ ERROR cannot explicitly borrow within an implicitly-borrowing pattern
    let (name, mut count) = &("pears", 3);
    //~^ ERROR cannot mutably bind by value within an implicitly-borrowing pattern
    let (&first, mut second, ref third) = &mut (&1, 2, 3);
    //~^ ERROR cannot write explicit binding modifiers or explicitly dereference within an implicitly-borrowing pattern
    let ([mut low], [mut high]) = (&[1], &mut [2]);
    //~^ ERROR cannot mutably bind by value within an implicitly-borrowing pattern
    let &(ref fine, mut also_fine) = &(1, 2);
}
