// An impl cannot capture a lifetime that the trait leaves out.
trait Scan {
    fn words<'a>(text: &'a str) -> impl Sized + use<Self>;
}
impl Scan for u8 {
    fn words<'a>(text: &'a str) -> impl Sized + use<'a> { text }
    //~^ ERROR return type captures more lifetimes than trait definition
}
fn main() {}
