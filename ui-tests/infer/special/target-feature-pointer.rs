// A function that needs a CPU feature is no safe pointer.
//@ edition: 2021

#[target_feature(enable = "avx")]
fn fast() {}

fn main() {
    let _: fn() = fast;
    //~^ ERROR mismatched types
}
