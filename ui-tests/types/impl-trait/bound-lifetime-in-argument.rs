// An inner `impl Trait` argument cannot mention a lifetime that the outer one binds.
trait Lend<'a> {
    type Loan;
}

fn take(_: impl for<'a> Lend<'a, Loan = impl Sized + 'a>) {}
//~^ ERROR `impl Trait` can only mention lifetimes from an fn or impl

fn main() {}
