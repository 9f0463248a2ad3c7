//@ run-pass
//@ check-run-results
//@ edition: 2021
// Variables drop in reverse, fields in order, and what has been moved does not drop again.
#![allow(unused)]
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) { println!("drop {}", self.0); }
}
struct Pair { first: Noisy, second: Noisy }

fn take(_: Noisy, _kept: Noisy) { println!("in take"); }

fn main() {
    let _early = Noisy("early");
    let pair = Pair { first: Noisy("first"), second: Noisy("second") };
    let _ = Noisy("at once");
    if std::hint::black_box(true) { drop(pair.second); }
    let mut slot = Noisy("old");
    slot = Noisy("new");
    take(Noisy("ignored"), Noisy("kept"));
    let [head, ..] = [Noisy("head"), Noisy("middle"), Noisy("tail")];
    let boxed = Box::new((Noisy("boxed 0"), Noisy("boxed 1")));
    let _moved = boxed.1;
    for round in 0..2 {
        let _inner = Noisy("round");
        if round == 0 { continue; }
        break;
    }
    println!("end");
}
