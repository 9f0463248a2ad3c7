// Attributes that steer code generation must suit the function and the target.
#[track_caller]
//~^ ERROR `#[track_caller]` requires Rust ABI
extern "C" fn traced() {}

#[target_feature(enable = "warp")]
//~^ ERROR the feature named `warp` is not valid for this target
unsafe fn fast() {}

#[export_name = "a\0b"]
//~^ ERROR `export_name` may not contain null characters
fn named() {}

fn main() {}
