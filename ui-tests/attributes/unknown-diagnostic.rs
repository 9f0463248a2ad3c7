//@ check-pass
// An unknown name in the `diagnostic` namespace is only linted.
#[diagnostic::do_not_recomend]
//~^ WARN unknown diagnostic attribute
fn main() {}
