// The default of a const parameter is evaluated even if it is never used.
struct Grid<const CELLS: u8 = { 16 * 16 }>;
//~^ ERROR attempt to compute `16_u8 * 16_u8`, which would overflow

fn main() {}
