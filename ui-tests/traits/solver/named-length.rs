//@ check-pass
// A length that names a constant does not depend on the type parameters around it.
const WIDTH: usize = 2;

pub struct Framed<T: ?Sized>(pub [u8; WIDTH], pub T);

trait Pack {
    type Packed;
}
impl<T> Pack for Option<T> {
    type Packed = u8;
}

fn packed<T>(_: T) -> <Option<[u8; WIDTH]> as Pack>::Packed where Option<[u8; WIDTH]>: Pack {
    0u8
}

fn main() {
    let _any: Box<Framed<[u8]>> = Box::new(Framed([0; WIDTH], [packed(()), 2]));
}
