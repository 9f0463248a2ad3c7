// An argument that has an error is the extra one, if the call is right without it.
fn toggle(_id: u8, _on: bool) {}

fn main() {
    toggle(unknown, 1, true);
    //~^ ERROR cannot find value `unknown` in this scope
    //~| ERROR this function takes 2 arguments but 3 arguments were supplied
    toggle(1, unknown, 'c');
    //~^ ERROR cannot find value `unknown` in this scope
    //~| ERROR this function takes 2 arguments but 3 arguments were supplied
}
