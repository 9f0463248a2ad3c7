// `mut` is needed only to assign twice or to borrow mutably.
//@ check-pass
#![warn(unused_mut)]

fn main() {
    let mut fixed = 1;
    //~^ WARN variable does not need to be mutable
    let mut late;
    //~^ WARN variable does not need to be mutable
    late = 2;
    let mut list = Vec::new();
    let mut handle = &mut list;
    //~^ WARN variable does not need to be mutable
    handle.push(fixed + late);
}
