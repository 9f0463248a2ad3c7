// The forms and the place of `self`.
//@ edition: 2021

struct Timer;

impl Timer {
    fn second(_: u8, &self) {}
    //~^ ERROR unexpected `self` parameter in function
    fn raw(*const self) {}
    //~^ ERROR cannot pass `self` by raw pointer
    fn typed(&self: Self) {}
    //~^ ERROR type not allowed for shorthand `self` parameter
}

fn main() {}
