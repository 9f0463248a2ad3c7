// `cfg!` takes one condition.
fn main() {
    cfg!();
    //~^ ERROR macro requires a cfg-pattern as an argument
    cfg!(unix, windows);
    //~^ ERROR expected 1 cfg-pattern
    cfg!(7);
    //~^ ERROR malformed `cfg` macro input
}
