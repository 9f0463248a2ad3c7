// The type implements another trait with the same name.
mod old {
    pub trait Render {}
    impl Render for u8 {}
}
trait Render {}

fn draw(_: impl Render) {}

fn main() {
    draw(1u8);
    //~^ ERROR the trait bound `u8: Render` is not satisfied
}
