// Inference has made a negated literal unsigned.
fn main() {
    let offset = -3;
    //~^ ERROR the trait bound `usize: Neg` is not satisfied
    let _index: usize = offset;
}
