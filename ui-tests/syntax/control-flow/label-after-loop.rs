// A label on a loop's body belongs before the loop.
fn main() {
    for _ in 0..3 'rows: {}
    //~^ ERROR block label not supported here
    loop 'again: {}
    //~^ ERROR block label not supported here
}
