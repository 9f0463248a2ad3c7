// There is no `?:`.
//@ edition: 2021

fn main() {
    let _ = true ? 1 : 0;
    //~^ ERROR Rust has no ternary operator
}
