// Two bounds have a type of the same name.
trait Encode {
    type Fault;
}
trait Decode {
    type Fault;
}
trait Codec: Encode + Decode {}

fn path<C: Encode + Decode>(_: C::Fault) {}
//~^ ERROR ambiguous associated type `Fault` in bounds of `C`
fn constraint<C: Codec<Fault = ()>>(_: C) {}
//~^ ERROR ambiguous associated type `Fault` in bounds of `Codec`

fn main() {}
