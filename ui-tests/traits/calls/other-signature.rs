// A parameter is callable, but with other arguments.
fn with_byte(_: impl Fn(u8)) {}

fn forward(action: impl Fn(char)) {
    with_byte(action);
    //~^ ERROR expected a `Fn(u8)` closure, found `impl Fn(char)`
}

fn main() {}
