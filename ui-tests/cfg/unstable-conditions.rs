// Some conditions need a feature.
#[cfg(version("1.50"))]
//~^ ERROR `cfg(version)` is experimental and subject to change
struct Recent;
#[cfg(overflow_checks)]
//~^ ERROR `cfg(overflow_checks)` is experimental and subject to change
struct Careful;

fn main() {}
