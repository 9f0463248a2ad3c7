// The pattern is still checked for exhaustiveness, with more elements than the tuple has.
fn main() {
    let (.., _only, ..) = (1,); //~ ERROR `..` can only be used once per tuple pattern
}
