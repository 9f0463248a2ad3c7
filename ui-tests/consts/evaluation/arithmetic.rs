// Arithmetic that would panic is an error in a constant.
const SUM: u8 = 200 + 100;
//~^ ERROR attempt to compute `200_u8 + 100_u8`, which would overflow
const NEGATED: i8 = -i8::MIN;
//~^ ERROR attempt to negate `i8::MIN`, which would overflow
const SHIFTED: u32 = 1 << 40;
//~^ ERROR attempt to shift left by `40_i32`, which would overflow
const QUOTIENT: i32 = 1 / (2 - 2);
//~^ ERROR attempt to divide `1_i32` by zero
const REMAINDER: i32 = 1 % (2 - 2);
//~^ ERROR attempt to calculate the remainder of `1_i32` with a divisor of zero
static PAST: u8 = [1, 2][1 + 1];
//~^ ERROR index out of bounds: the length is 2 but the index is 2
fn main() { let _ = [0u8; 1 - 2]; }
//~^ ERROR attempt to compute `1_usize - 2_usize`, which would overflow
