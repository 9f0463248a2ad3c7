// An inner `impl Trait` cannot use a lifetime that the outer one binds.
trait Lend<'a> {
    type Loan;
}

impl<'a> Lend<'a> for () {
    type Loan = ();
}

fn lender() -> impl for<'a> Lend<'a, Loan = impl Sized + 'a> {}
//~^ ERROR `impl Trait` cannot capture higher-ranked lifetime from outer `impl Trait`

fn main() {}
