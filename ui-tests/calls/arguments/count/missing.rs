// Missing arguments are named by position and type, and get placeholders.
fn paint(_x: u8, _label: &str, _bold: bool, _scale: f32) {}

fn main() {
    paint(1, true, 2.0);
    //~^ ERROR this function takes 4 arguments but 3 arguments were supplied
    paint(1, "a");
    //~^ ERROR this function takes 4 arguments but 2 arguments were supplied
    paint(1);
    //~^ ERROR this function takes 4 arguments but 1 argument was supplied
    paint();
    //~^ ERROR this function takes 4 arguments but 0 arguments were supplied
}
