// One symbol has one signature.
//@ check-pass

mod first {
    extern "C" { pub fn tick(count: u32); }
}
mod second {
    extern "C" { pub fn tick(count: u64); }
    //~^ WARN `tick` redeclared with a different signature
}

fn main() {}
