// A function that returns `impl Trait` has its `mut` checked first, and a guard uses what it borrows.
//@ check-pass
//@ edition: 2021
#![warn(unused_mut, unused_variables)]

fn main() {
    let mut limit = Some(1);
    //~^ WARN variable does not need to be mutable
    match &limit {
        Some(held) if true => {}
        _ => {}
    }
}

async fn later(mut delay: u8) -> u8 { delay }
//~^ WARN variable does not need to be mutable
