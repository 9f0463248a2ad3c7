// A macro that a macro defines may not hide one from further out.
macro_rules! tick { () => {} }
macro_rules! redefine {
    () => { macro_rules! tick { () => {} } };
}
redefine!();

fn main() {
    tick!();
    //~^ ERROR `tick` is ambiguous
}
