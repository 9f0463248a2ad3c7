//@ check-pass
// A recursive type has an auto trait if nothing in the cycle lacks it.
pub struct Tree {
    pub children: Vec<Tree>,
    pub next: Option<Box<Tree>>,
}

fn share<T: Send + Sync>() {}

fn main() {
    share::<Tree>();
}
