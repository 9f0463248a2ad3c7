// A variable must be named by a string, and be set.
fn main() {
    env!();
    //~^ ERROR `env!()` takes 1 or 2 arguments
    env!(7);
    //~^ ERROR expected string literal
    env!("SPANWISE_UNSET_VARIABLE");
    //~^ ERROR environment variable `SPANWISE_UNSET_VARIABLE` not defined at compile time
    env!("SPANWISE_UNSET_VARIABLE", "set it first");
    //~^ ERROR set it first
    env!("CARGO_UNSET_VARIABLE");
    //~^ ERROR environment variable `CARGO_UNSET_VARIABLE` not defined at compile time
}
