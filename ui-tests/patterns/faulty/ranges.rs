// A range must hold some value.
fn main() {
    match 4u8 { 9..=2 => {} _ => {} }
    //~^ ERROR lower bound for range pattern must be less than or equal to upper bound
    match 4u8 { 3..3 => {} _ => {} }
    //~^ ERROR lower bound for range pattern must be less than upper bound
    match 4u8 { ..0 => {} _ => {} }
    //~^ ERROR exclusive upper bound for a range bound cannot be the minimum
    match 4u8 { 200..=300 => {} _ => {} }
    //~^ ERROR literal out of range for `u8`
    match 4.0 { 2.0..1.0 => {} _ => {} }
    //~^ ERROR lower bound for range pattern must be less than upper bound
}
