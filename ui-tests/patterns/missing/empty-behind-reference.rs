// An arm for an empty type may be left out only where the data is known to be valid.
enum Void {}
enum Outcome { Done(u8), Failed(Void) }
mod sealed { pub struct Secret(super::Void); }
fn by_value(outcome: Outcome) { match outcome { Outcome::Done(_) => {} } }
fn by_reference(outcome: &Outcome) { match *outcome { Outcome::Done(_) => {} } }
//~^ ERROR non-exhaustive patterns: `Outcome::Failed(_)` not covered
fn hidden(secret: Option<sealed::Secret>) { let None = secret; }
//~^ ERROR refutable pattern in local binding
fn main() {}
