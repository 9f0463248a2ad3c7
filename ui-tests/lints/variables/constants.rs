// Each use of a constant is a new value, so changing it changes nothing.
//@ check-pass

const ORIGIN: [u8; 2] = [0, 0];

fn main() {
    ORIGIN[0] = 1;
    //~^ WARN attempting to modify a `const` item
    let _ = &mut ORIGIN;
    //~^ WARN taking a mutable reference to a `const` item
}
