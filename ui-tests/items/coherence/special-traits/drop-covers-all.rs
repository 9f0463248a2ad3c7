// An impl of `Drop` covers every instance of its type.
//@ edition: 2021

struct Pool<T>(T);
impl Drop for Pool<u8> { fn drop(&mut self) {} }
//~^ ERROR `Drop` impls cannot be specialized

struct Log<T>(T);
impl<T: Copy> Drop for Log<T> { fn drop(&mut self) {} }
//~^ ERROR `Drop` impl requires `T: Copy` but the struct it is implemented for does not

struct Span<'a, 'b>(&'a u8, &'b u8);
impl<'a, 'b: 'a> Drop for Span<'a, 'b> { fn drop(&mut self) {} }
//~^ ERROR `Drop` impl requires `'b: 'a` but the struct it is implemented for does not

fn main() {}
