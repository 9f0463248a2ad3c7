// An impl's function takes the receiver and as many parameters as the trait's.
//@ edition: 2021

trait Door {
    fn open(&self);
    fn build();
    fn knock(&self, times: u8);
}

impl Door for () {
    fn open() {}
    //~^ ERROR method `open` has a `&self` declaration in the trait, but not in the impl
    fn build(&mut self) {}
    //~^ ERROR method `build` has a `&mut self` declaration in the impl, but not in the trait
    fn knock(&self) {}
    //~^ ERROR method `knock` has 1 parameter but the declaration in trait `Door::knock` has 2
}

fn main() {}
