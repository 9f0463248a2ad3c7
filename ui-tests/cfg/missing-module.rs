// A module's file must exist, and a block cannot declare one.
mod absent;
//~^ ERROR file not found for module `absent`

fn main() {
    mod inner;
    //~^ ERROR cannot declare a file module inside a block unless it has a path attribute
}
