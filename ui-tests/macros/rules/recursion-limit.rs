// A macro that never stops calling itself meets the crate's limit.
#![recursion_limit = "8"]
macro_rules! forever {
    () => { forever!() };
    //~^ ERROR recursion limit reached while expanding `forever!`
}

fn main() {
    forever!();
}
