// Calls nest no deeper than the recursion limit.
const fn climb(n: u64) -> u64 { if n == 0 { 0 } else { climb(n + 1) } }
const TOP: u64 = climb(1);
//~^ ERROR reached the configured maximum number of stack frames
fn main() {}
