// The few types that implement an exported trait are offered in its place.
pub trait Codec: Sized {}
impl Codec for u8 {}
impl Codec for u16 {}

struct Stream(Box<dyn Codec>);
//~^ ERROR the trait `Codec` is not dyn compatible

fn main() {}
