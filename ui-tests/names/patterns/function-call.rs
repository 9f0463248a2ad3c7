// A function cannot be matched on.
fn double(n: u8) -> u8 { n }

fn main() {
    let double(_) = 2;
    //~^ ERROR expected a pattern, found a function call
}
