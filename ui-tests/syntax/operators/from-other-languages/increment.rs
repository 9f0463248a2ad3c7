// There is no `++` or `--`.
//@ edition: 2021

fn after(mut count: u8) {
    count++;
    //~^ ERROR Rust has no postfix increment operator
}

fn before(mut count: u8) {
    let _ = ++count;
    //~^ ERROR Rust has no prefix increment operator
}

fn down(mut count: u8) {
    let _ = count--;
    //~^ ERROR Rust has no postfix decrement operator
}

fn main() {}
