// Well-known mistakes with strings, arrays and ranges.
fn main() {
    "abc".iter();
    //~^ ERROR no method named `iter` found for reference `&'static str` in the current scope
    [1u8, 2].count();
    //~^ ERROR no method named `count` found for array `[u8; 2]` in the current scope
    (..5).rev();
    //~^ ERROR `RangeTo<{integer}>` is not an iterator
}
