// An associated type borrows from nothing.
trait Lend { type Loan; }
struct Shop;

impl Lend for Shop { type Loan = &u8; }
//~^ ERROR missing lifetime in associated type
impl Lend for &u8 { type Loan = &u8; }
//~^ ERROR missing lifetime in associated type
impl<'a> Lend for &'a u16 { type Loan = &u8; }
//~^ ERROR missing lifetime in associated type
impl Iterator for Shop {
    type Item = &u8;
    //~^ ERROR associated type `Iterator::Item` is declared without lifetime parameters, so using a borrowed type for them requires that lifetime to come from the implemented type
    fn next(&mut self) -> Option<Self::Item> { None }
}

fn main() {}
