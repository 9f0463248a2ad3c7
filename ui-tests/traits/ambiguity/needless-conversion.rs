// The argument would have been accepted as it is.
fn greet(_: impl Into<String>) {}

fn main() {
    greet("world".into());
    //~^ ERROR type annotations needed
}
