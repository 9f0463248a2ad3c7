// An impl for one lifetime does not meet a bound for any.
trait Parse<Input> {}
struct Literal;
impl Parse<&'static str> for Literal {}
fn parse_any<P: for<'a> Parse<&'a str>>() {}
trait Handler {}
impl<T> Handler for fn(T) {}
fn register<H: Handler>() {}
fn literal() {
    parse_any::<Literal>();
    //~^ ERROR implementation of `Parse` is not general enough
}
fn main() {
    register::<fn(&u8)>();
    //~^ ERROR implementation of `Handler` is not general enough
}
