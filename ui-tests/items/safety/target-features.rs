// A function that enables a feature is safe to call only from one that does too.
//@ edition: 2021

#[target_feature(enable = "avx")]
fn wide() {}

fn main() {
    wide();
    //~^ ERROR call to function `wide` with `#[target_feature]` is unsafe and requires unsafe function or block
}
