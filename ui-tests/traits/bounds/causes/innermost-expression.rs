// The error points inside struct literals, tuples, variants and borrows, at the value whose type is at fault.
trait Legible {}
struct Page<H, B> {
    header: H,
    body: B,
}
impl Legible for u8 {}
impl<H, B: Legible> Legible for Page<H, B> {}
impl<A, B: Legible> Legible for (A, B) {}
impl<T: Legible> Legible for Option<T> {}
impl<T: Legible> Legible for &T {}

fn print<T: Legible>(_: T) {}

fn main() {
    print(&Page { header: 'h', body: (0, Some(true)) });
    //~^ ERROR the trait bound `bool: Legible` is not satisfied
}
