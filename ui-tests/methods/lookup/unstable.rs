// An unstable method needs its feature.
fn main() {
    (0..3u8).intersperse(9);
    //~^ ERROR use of unstable library feature `iter_intersperse`
}
