// A closure that stops after its parameters.
//@ edition: 2021

fn main() {
    drop(|_count|);
    //~^ ERROR expected expression, found `)`
}
