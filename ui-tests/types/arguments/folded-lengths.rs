//@ check-pass
// Lengths are equal if their values are.
const SIDE: usize = 1 << 2;
const AREA: usize = SIDE * SIDE;

fn flatten(cells: [u8; AREA - 1]) -> [u8; u8::BITS as usize * 2 - 1] {
    cells
}

fn main() {
    flatten([0; 15]);
}
