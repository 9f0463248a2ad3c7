// A module's attribute calls a macro that is defined inside the module.
#[doc = summary!()]
//~^ ERROR cannot find macro `summary` in the current scope when looking from module `manual`
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
mod manual {
    macro_rules! summary { () => { "A manual." } }
}

fn main() {}
