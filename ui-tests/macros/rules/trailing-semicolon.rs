// A macro that is used as an expression should not end in a semicolon.
macro_rules! unit {
    () => { (); };
    //~^ ERROR trailing semicolon in macro used in expression position
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}

fn main() {
    let () = unit!();
}
