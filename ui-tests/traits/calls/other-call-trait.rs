// A parameter has a weaker `Fn` trait than is asked for, or is no function at all.
fn repeat(_: impl Fn()) {}

fn once(action: impl FnOnce()) {
    repeat(action);
    //~^ ERROR expected a `Fn()` closure, found `impl FnOnce()`
    repeat(7);
    //~^ ERROR expected a `Fn()` closure, found `{integer}`
}

fn main() {}
