// Arguments in the wrong order are swapped or rotated into place.
fn place(_row: u8, _name: &str, _shown: bool) {}

fn main() {
    place(true, "a", 1);
    //~^ ERROR arguments to this function are incorrect
    place("a", true, 1);
    //~^ ERROR arguments to this function are incorrect
    place(
    //~^ ERROR arguments to this function are incorrect
        "a",
        1,
        true,
    );
}
