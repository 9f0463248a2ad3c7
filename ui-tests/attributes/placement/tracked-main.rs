// Nothing calls `main` whose place could be tracked.
#[track_caller]
//~^ ERROR `main` function is not allowed to be `#[track_caller]`
fn main() {}
