// Extra arguments are removed with their commas, wherever they stand.
fn greet(_name: &str) {}

fn main() {
    greet("a", 'b');
    //~^ ERROR this function takes 1 argument but 2 arguments were supplied
    greet(false, 'b', "a");
    //~^ ERROR this function takes 1 argument but 3 arguments were supplied
    greet(false, "a", 'b');
    //~^ ERROR this function takes 1 argument but 3 arguments were supplied
    greet(
    //~^ ERROR this function takes 1 argument but 2 arguments were supplied
        "a",
        [0u8; 2],
    );
}
