// A method of an integer is shown with the macro that defines it.
fn main() {
    3u8.pow(true);
    //~^ ERROR mismatched types
}
