// `main` has nobody to choose its type arguments.
fn main<Config>() {}
//~^ ERROR `main` function is not allowed to have generic parameters
