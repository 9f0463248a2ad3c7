// An impl's associated type repeats the `where` clause of the trait's.
//@ edition: 2021

trait Lend {
    type Loan<'a> where Self: 'a;
}

impl<'s> Lend for &'s str {
    type Loan<'a> = &'a str;
    //~^ ERROR the type `&'s str` does not fulfill the required lifetime
}

fn main() {}
