// Only the `Fn` traits take their arguments in parentheses.
trait Handler<Event> {
    type Output;
}

fn list(_: Vec(u8)) {}
//~^ ERROR parenthesized type parameters may only be used with a `Fn` trait
fn handle<H: Handler(u8)>(_: H) {}
//~^ ERROR parenthetical notation is only stable when used with `Fn`-family traits
fn angled<F: Fn<(u8,)>>(_: F) {}
//~^ ERROR the precise format of `Fn`-family traits' type parameters is subject to change

fn main() {}
