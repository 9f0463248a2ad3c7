fn main() {
    // Here, unlike after an opening comment, rustc's fix leaves a space.
    let _sum = (1 + 2);
}
//@ check-pass
#[warn(unused_parens)]
fn _double(n: u8) -> u8 { (n * 2) }
//~^ WARN unnecessary parentheses around block return value
