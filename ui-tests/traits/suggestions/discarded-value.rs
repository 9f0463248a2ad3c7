// A semicolon has made a block `()`.
fn show(_: impl std::fmt::Display) {}

fn main() {
    let total = {
        1 + 2;
    };
    show(total);
    //~^ ERROR `()` doesn't implement `std::fmt::Display`
}
