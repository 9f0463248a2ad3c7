// A bound cannot yet fix a constant, and can never bound one.
trait Polygon {
    const SIDES: u8;
}
fn triangle(_: impl Polygon<SIDES = 3>) {}
//~^ ERROR associated const equality is incomplete
fn copied(_: impl Polygon<SIDES: Copy>) {}
//~^ ERROR expected type, found constant
fn main() {}
