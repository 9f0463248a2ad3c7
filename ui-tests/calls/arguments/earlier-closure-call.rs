// The first call of a closure decides the type of its parameter.
fn main() {
    let show = |_value| ();
    show(true);
    show("no");
    //~^ ERROR mismatched types
}
