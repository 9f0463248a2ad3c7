// An `expr` fragment that holds a path is no pattern.
const LIMIT: u8 = 3;
macro_rules! is {
    ($value:expr) => { matches!(0, $value) };
}
fn main() {
    is!(LIMIT);
    //~^ ERROR arbitrary expressions aren't allowed in patterns
}
