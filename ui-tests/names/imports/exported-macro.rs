// An exported macro is at the crate's root, and not in its module.
//@ edition: 2021
mod greetings {
    #[macro_export]
    macro_rules! wave { () => {} }
}
mod guest {
    use crate::greetings::wave;
    //~^ ERROR unresolved import `crate::greetings::wave`
}

fn main() {}
