// A length that is a named constant depends on no parameter around it.
//@ edition: 2021
//@ check-pass

const SLOTS: usize = 4;
pub struct Ring<T: ?Sized>(pub [u8; SLOTS], pub T);

pub trait Encode { type Output; }
impl<T> Encode for Option<T> { type Output = u8; }

pub fn encode<W>() where Option<[u8; SLOTS]>: Encode, <Option<[u8; SLOTS]> as Encode>::Output: Into<W> {}

fn main() {
    let _: &Ring<[u8]> = &Ring([0; SLOTS], [1, 2]);
}
