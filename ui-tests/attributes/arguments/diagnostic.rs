//@ check-pass
// Faults in the `diagnostic` attributes are only linted.
#[diagnostic::on_unimplemented(message = "{Self} lacks {Other}", hint = "none")]
//~^ WARN there is no parameter `Other` on trait `Shape`
//~| WARN malformed `on_unimplemented` attribute
pub trait Shape {}

#[diagnostic::on_unimplemented(message = "misplaced")]
//~^ WARN `#[diagnostic::on_unimplemented]` can only be applied to trait definitions
#[diagnostic::do_not_recommend]
//~^ WARN `#[diagnostic::do_not_recommend]` can only be placed on trait implementations
pub struct Point;

fn main() {}
