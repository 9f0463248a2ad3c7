// The lifetimes in an impl's items must agree with the trait's.
//@ edition: 2021

trait Choose {
    const NAME: &'static str;
    fn first<'a>(kept: &'a str, other: &str) -> &'a str;
}

impl<'x> Choose for &'x u8 {
    const NAME: &'x str = "byte";
    //~^ ERROR const not compatible with trait
    fn first<'a>(kept: &'a str, _: &'a str) -> &'a str { kept }
    //~^ ERROR `impl` item signature doesn't match `trait` item signature
}

fn main() {}
