// `return;` where a value is needed.
//@ edition: 2021

fn is_empty() -> bool {
    return;
    //~^ ERROR `return;` in a function whose return type is not `()`
}

fn main() {}
