// Signatures and kinds of closures come from their use.
//@ edition: 2021
//@ check-pass

fn apply(mut action: impl FnMut(&str) -> usize) -> usize {
    action("word")
}

fn main() {
    let mut calls = 0;
    apply(|word| {
        calls += 1;
        word.len()
    });
    let pair = (String::new(), String::new());
    let first = || drop(pair.0);
    let second = || pair.1.len();
    let _: &dyn Fn() -> usize = &second;
    first();
}
