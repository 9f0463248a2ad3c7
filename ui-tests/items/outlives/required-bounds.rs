// A generic associated type states the bounds that all its uses prove.
//@ edition: 2021

trait Lend {
    type Loan<'a>;
    //~^ ERROR missing required bound on `Loan`
    fn lend<'a>(&'a self) -> Self::Loan<'a>;
}

fn main() {}
