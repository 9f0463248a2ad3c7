// A method that was called as a free function, or through `::`.
//@ edition: 2021

struct Door;

impl Door {
    fn unbolt(&self) {}
}

fn main() {
    let door = Door;
    unbolt(door);
    //~^ ERROR cannot find function `unbolt` in this scope
    door::unbolt();
    //~^ ERROR cannot find module or crate `door` in this scope
}
