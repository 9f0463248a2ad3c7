// `derive` takes a list of paths.
#[derive]
//~^ ERROR malformed `derive` attribute input
struct Bare;

#[derive("Clone", Debug(short), Default = "zero")]
//~^ ERROR expected path to a trait, found literal
//~| ERROR traits in `#[derive(...)]` don't accept arguments
//~| ERROR traits in `#[derive(...)]` don't accept values
struct Odd;

fn main() {}
