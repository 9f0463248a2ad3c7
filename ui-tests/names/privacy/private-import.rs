// A private import cannot be imported again, but what it names can.
//@ edition: 2021
pub mod shapes {
    pub struct Circle {}
}
mod parts {
    pub mod round {
        pub struct Wheel {}
    }
}
mod canvas {
    use crate::parts::round::Wheel;
    use crate::shapes::Circle;
}
use canvas::Circle;
//~^ ERROR struct import `Circle` is private
use canvas::Wheel;
//~^ ERROR struct import `Wheel` is private

fn main() {}
