//@ run-pass
//@ check-run-results
//@ edition: 2021
// A panic drops what is alive on its way out, even past a destructor that panics.
use std::panic::catch_unwind;
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) { println!("drop {}", self.0); }
}
struct Bomb;
impl Drop for Bomb {
    fn drop(&mut self) { std::panic::resume_unwind(Box::new(7u8)) }
}

fn fail() -> u8 { std::panic::resume_unwind(Box::new("failed")) }

fn main() {
    let half_built = catch_unwind(|| (Noisy("operand"), fail(), Noisy("never made")));
    println!("{:?}", half_built.err().unwrap().downcast_ref::<&str>());
    let exploded = catch_unwind(|| { let _all = (Noisy("before"), Bomb, Noisy("after")); });
    println!("{:?}", exploded.unwrap_err().downcast_ref::<u8>());
}
