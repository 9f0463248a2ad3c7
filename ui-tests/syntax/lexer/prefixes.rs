// Prefixes and guards that are reserved for later editions.
//@ edition: 2021

macro_rules! ignore {
    ($($token:tt)*) => {};
}

ignore!(sql"select");
//~^ ERROR prefix `sql` is unknown
ignore!(r#crate);
//~^ ERROR `crate` cannot be a raw identifier

fn main() {}
