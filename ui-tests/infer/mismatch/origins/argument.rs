// One wrong argument is shown with its parameter.
//@ edition: 2021

fn resize(_width: u32, _keep_ratio: bool) {}

fn main() {
    resize(640, "yes");
    //~^ ERROR mismatched types
}
