// No destructor can run at compile time. What is plainly `None`, or is moved on, needs none.
struct Guard;
impl Drop for Guard { fn drop(&mut self) {} }
const FIRST: u8 = (1, Guard).0;
//~^ ERROR destructor of `(u8, Guard)` cannot be evaluated at compile-time
const fn discard<T>(value: T) {}
//~^ ERROR destructor of `T` cannot be evaluated at compile-time
const fn pass_on<T>(value: T) -> T { let kept = value; kept }
const NOTHING: () = { let none: Option<Guard> = None; };
fn main() {}
