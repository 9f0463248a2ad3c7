// The impls of other crates are listed by their headers.
use std::collections::HashSet;

fn has_root(users: &HashSet<String>) -> bool {
    users.contains(&"root".into())
    //~^ ERROR type annotations needed
}

fn main() {}
