// Constants, `Self` parameters and `Self` bounds all keep a trait from having a vtable.
pub trait Marker {}
pub trait Shape {
    const SIDES: u8;
    fn overlaps(&self, other: &Self);
    fn marked(&self) where Self: Marker;
}

fn draw(_shape: &dyn Shape) {}
//~^ ERROR the trait `Shape` is not dyn compatible

fn main() {}
