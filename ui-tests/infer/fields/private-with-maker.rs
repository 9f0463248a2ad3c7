// A type with private fields has functions that make it.
//@ edition: 2021

mod id {
    #[derive(Default)]
    pub struct Id {
        number: u32,
    }

    impl Id {
        pub fn new() -> Id {
            Id { number: 1 }
        }
    }
}

fn main() {
    let _ = id::Id {};
    //~^ ERROR cannot construct `Id` with struct literal syntax due to private fields
}
