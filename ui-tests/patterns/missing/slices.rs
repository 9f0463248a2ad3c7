// A slice's missing lengths, and an array's missing elements.
fn main() {
    let flags = [true; 9];
    match &flags[..] { [] => {} [true, ..] => {} [.., true] => {} }
    //~^ ERROR non-exhaustive patterns: `&[false]` and `&[false, .., false]` not covered
    match flags { [true, ..] => {} }
    //~^ ERROR non-exhaustive patterns: `[false, ..]` not covered
    match b"ok" { b"ok" => {} }
    //~^ ERROR non-exhaustive patterns: `&[0_u8..=110_u8, _]` and `&[112_u8..=u8::MAX, _]` not covered
}
