//@ edition: 2021
// A future also holds what it captures.
fn spawn(_: impl Send) {}

fn later<T>(value: T) {
    spawn(async move { drop(value) });
    //~^ ERROR future cannot be sent between threads safely
}

fn main() {}
