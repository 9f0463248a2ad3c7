// What an impl returns for an `impl Trait` must have its shape.
//@ edition: 2021

trait Source {
    fn maybe() -> Option<impl Sized>;
    async fn fetch() -> u8;
}

impl Source for () {
    fn maybe() -> u8 { 0 }
    //~^ ERROR method `maybe` has an incompatible return type for trait
    fn fetch() -> u8 { 0 }
    //~^ ERROR method should be `async` or return a future, but it is synchronous
}

fn main() {}
