// An import cannot start with a variable or a generic parameter.
//@ edition: 2021
mod shape {}
fn size() {}

fn draw<shape>(size: u8) {
//~^ WARN type parameter `shape` should have an upper camel case name
    use shape as outline;
    //~^ ERROR imports cannot refer to type parameters
    use size as width;
    //~^ ERROR imports cannot refer to local variables
}

fn main() {}
