//@ check-pass
// A named argument should be used by its name.
fn main() {
    println!("{} {0:1$}", count = 1, width = 4);
    //~^ WARN named argument `count` is not used by name
    //~| WARN named argument `count` is not used by name
    //~| WARN named argument `width` is not used by name
}
