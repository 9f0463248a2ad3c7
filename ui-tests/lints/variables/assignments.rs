// A value that is overwritten on every path is never read.
//@ check-pass
#![warn(unused_assignments)]

fn reset(mut level: u8) -> u8 {
//~^ WARN value passed to `level` is never read
    level = 0;
    level
}

fn main() {
    let mut best = 0;
    //~^ WARN value assigned to `best` is never read
    if reset(1) > 0 { best = 1 } else { best = 2 }
    let mut last = best;
    while last < 9 {
        last += 1;
    }
    last = 0;
    //~^ WARN value assigned to `last` is never read
}
