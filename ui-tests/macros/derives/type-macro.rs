// The bounds of a generic type cannot be found through a macro.
macro_rules! boxed {
    ($inner:ty) => { Box<$inner> };
}

#[derive(Debug)]
struct Holder<T>(boxed!(T));
//~^ ERROR `derive` cannot be used on items with type macros

fn main() {}
