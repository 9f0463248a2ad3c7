//@ check-pass
//@ edition: 2024
// A test that cannot fail is pointless, unless it is one of a chain.
fn main() {
    if let (a, b) = (1, 2) {}
    //~^ WARN irrefutable `if let` pattern
    while let n = 1 { break; }
    //~^ WARN irrefutable `while let` pattern
    let (a,) = (1,) else { return };
    //~^ WARN irrefutable `let...else` pattern
    match 1 { n if let m = n => {} _ => {} }
    //~^ WARN irrefutable `if let` guard pattern
    if let n = 1 && n > 0 {}
}
