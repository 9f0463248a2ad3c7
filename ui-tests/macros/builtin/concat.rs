// Only text and numbers can be joined.
fn main() {
    concat!("a", name, -"b");
    //~^ ERROR expected a literal
    concat!(b"bytes");
    //~^ ERROR cannot concatenate a byte string literal
    concat!(c"text");
    //~^ ERROR expected token: `,`
    concat!("a" "b");
    //~^ ERROR expected token: `,`
}
