// Two imports each need the other first.
//@ edition: 2021
use left::right;
//~^ ERROR unresolved import `left`
use right::left;

fn main() {}
