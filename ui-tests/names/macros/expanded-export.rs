// A macro that a macro exports cannot be named by its path.
//@ edition: 2021
macro_rules! define {
    () => {
        #[macro_export]
        macro_rules! late { () => {} }
    };
}
define!();

fn main() {
    crate::late!();
    //~^ ERROR macro-expanded `macro_export` macros from the current crate cannot be referred to by absolute paths
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}
