// A cast binds less tightly than a method call.
//@ edition: 2021

fn main() {
    let _ = 1 as u32.pow(2);
    //~^ ERROR cast cannot be followed by a method call
}
