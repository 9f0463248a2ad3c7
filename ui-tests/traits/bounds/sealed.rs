// A supertrait that cannot be named seals the trait.
pub mod shapes {
    mod private {
        pub trait Closed {}
        impl Closed for f32 {}
    }
    pub trait Shape: private::Closed {}
}

struct Blob;
impl shapes::Shape for Blob {}
//~^ ERROR the trait bound `Blob: Closed` is not satisfied

fn main() {}
