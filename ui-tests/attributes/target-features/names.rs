// A target feature may be unstable, forbidden or unknown.
#[target_feature(enable = "xop")]
//~^ ERROR the target feature `xop` is currently unstable
unsafe fn unstable() {}
#[target_feature(enable = "soft-float")]
//~^ ERROR target feature `soft-float` cannot be enabled with `#[target_feature]`: use a soft-float target instead
unsafe fn forbidden() {}
#[target_feature(enable = "+avx,avx512zz")]
//~^ ERROR the feature named `+avx` is not valid for this target
//~| ERROR the feature named `avx512zz` is not valid for this target
unsafe fn unknown() {}
fn main() {}
