// A variable that a macro writes is not the caller's, and the other way round.
macro_rules! declare { () => { let secret = 1; } }
macro_rules! read { () => { total } }
//~^ ERROR cannot find value `total` in this scope

fn main() {
    declare!();
    let _ = secret;
    //~^ ERROR cannot find value `secret` in this scope
    let total = 2;
    let _ = read!();
}
