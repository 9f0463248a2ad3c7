//@ run-pass
//@ check-run-results
//@ edition: 2021
// A guard sees its variables before they move, and one that fails moves and drops nothing.
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) { println!("drop {}", self.0); }
}

fn main() {
    match (Noisy("left"), Noisy("right")) {
        (one, _) | (_, one) if { println!("asking {}", one.0); one.0 == "right" } => println!("took {}", one.0),
        _ => println!("neither"),
    }
    let mut pair = (1, 2);
    match pair {
        (copy, ref other) if *other > 1 => {
            pair.0 = 10;
            println!("{copy} {}", pair.0);
        }
        _ => {}
    }
    if let whole @ [first, rest @ .., b'!'] = &b"hey!"[..] { println!("{whole:?} {first} {rest:?}"); }
}
