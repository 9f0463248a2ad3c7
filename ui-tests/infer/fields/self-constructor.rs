// `Self` is a value only for a tuple or unit struct.
//@ edition: 2021

struct Named {
    id: u8,
}

impl Named {
    fn new() -> Self {
        Self(1)
        //~^ ERROR the `Self` constructor can only be used with tuple or unit structs
    }
}

fn main() {}
