// A fragment needs braces like any other constant argument.
struct Buffer<const N: usize>;
macro_rules! buffer {
    ($size:expr) => { Buffer<$size> };
}
type Small = buffer!(4);
type Large = buffer!(4 * 1024);
//~^ ERROR expressions must be enclosed in braces to be used as const generic arguments
fn main() {}
