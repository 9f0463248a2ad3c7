// Parentheses that were not meant as a call.
fn main() {
    let _ = [(0, 'a') (1, 'b')];
    //~^ ERROR expected function, found `({integer}, char)`
    let _ = || { 7 }();
    //~^ ERROR expected function, found `{integer}`
    let _total = 1u8
    //~^ ERROR expected function, found `u8`
    (2, 3);
}
