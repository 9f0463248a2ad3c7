// An impl's items have the types that the trait gives them.
//@ edition: 2021

trait Meter {
    const LIMIT: u32;
    fn reset(&mut self);
    fn add(amount: u32);
    fn read() -> u32;
    fn raw();
}

impl Meter for () {
    const LIMIT: i64 = 0;
    //~^ ERROR implemented const `LIMIT` has an incompatible type for trait
    fn reset(&self) {}
    //~^ ERROR method `reset` has an incompatible type for trait
    fn add(_: f32) {}
    //~^ ERROR method `add` has an incompatible type for trait
    fn read() -> bool { true }
    //~^ ERROR method `read` has an incompatible type for trait
    unsafe fn raw() {}
    //~^ ERROR method `raw` has an incompatible type for trait
}

fn main() {}
