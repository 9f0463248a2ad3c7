//@ check-pass
// What is promoted or extended outlives the expression of the constant.
const fn first(row: &[u8]) -> &u8 {
    &row[0]
}

pub const ARGUMENT: &u8 = first(&[1, 2]);
pub const METHOD: &u8 = first(&258u16.to_le_bytes());
pub const BOUND: &u8 = match (1, 2) {
    (_, ref second) => second,
};
pub static mut TABLE: &mut [u8] = &mut [1, 2];
pub static LEFT: &&u8 = &RIGHT;
pub static RIGHT: &u8 = &3;

fn main() {}
