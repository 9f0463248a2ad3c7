// A cycle through the constant of a trait is met before that constant runs.
trait Paged {
    const PAGE: u16;
}
struct Disk;
impl Paged for Disk {
    const PAGE: u16 = BLOCK;
}
const BLOCK: u16 = Disk::PAGE;
//~^ ERROR cycle detected when simplifying constant for the type system `BLOCK`

fn main() {}
