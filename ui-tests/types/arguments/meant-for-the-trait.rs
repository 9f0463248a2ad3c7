//@ edition: 2021
// A method is given the arguments that its trait takes.
fn main() {
    let _ = 7u8.into::<u32>();
    //~^ ERROR method takes 0 generic arguments but 1 generic argument was supplied
}
