// An arm with a guard covers nothing.
fn main() {
    match (true, ()) { (up, ()) if up => {} }
    //~^ ERROR non-exhaustive patterns: `(_, ())` not covered
}
