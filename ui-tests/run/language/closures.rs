//@ run-pass
//@ check-run-results
//@ revisions: e2018 e2021
//@[e2018] edition: 2018
//@[e2021] edition: 2021
// From edition 2021 a closure takes only the fields that it uses.
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) { println!("drop {}", self.0); }
}

fn twice(mut f: impl FnMut()) { f(); f(); }

fn main() {
    let pair = (Noisy("used"), Noisy("unused"));
    let consume: Box<dyn FnOnce()> = Box::new(move || { let _taken = pair.0; });
    consume();
    let mut count = 0;
    twice(|| twice(|| count += 1));
    let plain: fn(u8) -> Option<u8> = |n| n.checked_mul(2);
    let constructor: fn(u8) -> Option<u8> = Some;
    println!("{} {:?} {:?}", count, plain(200), constructor(1));
}
