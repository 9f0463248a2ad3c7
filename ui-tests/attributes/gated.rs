// Unstable attributes and arguments need their features.
#[optimize(size)]
//~^ ERROR the `#[optimize]` attribute is an experimental feature
#[doc(cfg(unix))]
//~^ ERROR `#[doc(cfg)]` is experimental
fn small() {}

#[used(linker)]
//~^ ERROR `#[used(linker)]` is currently unstable
static KEPT: u8 = 0;

#[rustc_dummy]
//~^ ERROR use of an internal attribute
#[stable(feature = "point", since = "1.0.0")]
//~^ ERROR stability attributes may not be used outside of the standard library
struct Point;

fn main() {}
