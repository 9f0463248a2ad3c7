// A generic associated type keeps a trait from having a vtable.
trait Lend {
    type Loan<'a>;
}

struct Lender(Box<dyn Lend>);
//~^ ERROR the trait `Lend` is not dyn compatible

fn main() {}
