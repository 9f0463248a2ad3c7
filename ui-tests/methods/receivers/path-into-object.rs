//@ edition: 2021
trait Shape {}

type AnyShape = dyn Shape;

fn main() {
    <dyn Shape>::unit();
    //~^ ERROR no function or associated item named `unit` found for trait `dyn Shape`
    AnyShape::unit();
    //~^ ERROR no function or associated item named `unit` found for trait `(dyn Shape + 'static)`
}
