// The trait of a qualified path needs its arguments, even in a body.
fn main() {
    <u32 as From>::from(1u8);
    //~^ ERROR missing generics for trait `From`
}
