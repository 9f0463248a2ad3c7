// Two impls fit, and a qualified path would choose.
trait Encode<Format> {
    fn encode(&self) {}
}
impl Encode<u8> for str {}
impl Encode<u16> for str {}

fn main() {
    "text".encode();
    //~^ ERROR type annotations needed
}
