// A proof that never ends stops at the recursion limit.
#![recursion_limit = "8"]
trait Deep {}
struct Layer<T>(T);
impl<T> Deep for T where Layer<T>: Deep {}
//~^ ERROR overflow evaluating the requirement `Layer<Layer<Layer<Layer<Layer<Layer<Layer<...>>>>>>>: Deep`

fn main() {}
