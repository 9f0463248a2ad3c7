// A call is safe where the caller enables or implies every feature of the callee.
#[target_feature(enable = "avx,bmi2")]
fn both() {}
#[target_feature(enable = "avx2,bmi2")]
fn implies() {
    both();
    let _: fn() = both;
}
#[target_feature(enable = "avx2")]
fn lacks_one() {
    both();
    //~^ ERROR call to function `both` with `#[target_feature]` is unsafe and requires unsafe function or block
}
fn main() {}
