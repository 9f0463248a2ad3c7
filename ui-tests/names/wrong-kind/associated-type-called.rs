// An associated type is called like a tuple struct.
trait Maker { type Made; }

fn make<T: Maker>() {
    <T as Maker>::Made(1);
    //~^ ERROR expected method or associated constant, found associated type `Maker::Made`
}

fn main() {}
