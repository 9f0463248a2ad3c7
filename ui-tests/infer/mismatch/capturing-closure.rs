// Only a closure that captures nothing becomes a function pointer.
//@ edition: 2021

fn main() {
    let step = 2;
    let _next: fn(i32) -> i32 = |n| n + step;
    //~^ ERROR mismatched types
}
