// A constant's elided lifetime is not `'static` while others are in scope.
struct Quote<'a>(&'a str);

impl<'a> Quote<'a> {
    const MARK: &str = "'";
    //~^ ERROR `&` without an explicit lifetime name cannot be used here
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}

fn main() {}
