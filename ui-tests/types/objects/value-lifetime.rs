// A `dyn` value of an associated type has no default lifetime, if the trait has one of its own.
trait Plain {}
trait Lend<'a> {
    type Loan: ?Sized;
}

fn borrow<'a>(_: &dyn Lend<'a, Loan = dyn Plain>) {}
//~^ ERROR cannot deduce the lifetime bound for this trait object type from context

fn main() {}
