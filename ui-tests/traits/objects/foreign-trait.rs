// For a trait of std, the reason is given without its source.
struct Copies(Box<dyn Clone>);
//~^ ERROR the trait `Clone` is not dyn compatible

fn main() {}
