// A block was written where a closure was meant, or around one.
fn keep(_: impl Fn(u8) -> bool) {}

fn main() {
    keep({ true });
    //~^ ERROR expected a `Fn(u8)` closure, found `bool`
}
