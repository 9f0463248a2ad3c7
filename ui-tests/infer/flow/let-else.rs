// The `else` of a `let` must diverge.
//@ edition: 2021

fn main() {
    let Some(_n) = Some(1) else { 0 };
    //~^ ERROR `else` clause of `let...else` does not diverge
}
