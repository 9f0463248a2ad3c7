// An `impl Trait` parameter takes no argument.
fn show(_: impl Copy) {}

fn main() {
    show::<u8>(1);
    //~^ ERROR function takes 0 generic arguments but 1 generic argument was supplied
}
