// Where a constant cannot depend on a generic parameter.
struct Doubled<const N: usize>([u8; N * 2]);
//~^ ERROR generic parameters may not be used in const operations
struct Sized<T>(T, [u8; size_of::<T>()]);
//~^ ERROR generic parameters may not be used in const operations
struct Typed<T, const N: T>(T);
//~^ ERROR the type of const parameters must not depend on other generic parameters
#[repr(usize)]
enum Tagged<T> { Only(T) = size_of::<T>() }
//~^ ERROR generic parameters may not be used in enum discriminant values

fn main() {}
