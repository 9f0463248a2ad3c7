// A closure takes more or fewer arguments than the bound passes.
fn with_two(_: impl Fn(u8, u8)) {}
fn with_pair(_: impl Fn((u8, u8))) {}

fn main() {
    with_two(|| {});
    //~^ ERROR closure is expected to take 2 arguments, but it takes 0 arguments
    with_two(|(_a, _b)| {});
    //~^ ERROR closure is expected to take 2 distinct arguments, but it takes a single 2-tuple as argument
    with_pair(|_a, _b| {});
    //~^ ERROR closure is expected to take a single 2-tuple as argument, but it takes 2 distinct arguments
}
