// `Self::Name` could be a variant or an associated type.
enum Token {
    Text,
}
trait Lexeme {
    type Text;
    fn text() -> Self::Text;
}

impl Lexeme for Token {
    type Text = u8;
    fn text() -> Self::Text { 0 }
    //~^ ERROR ambiguous associated item
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}

fn main() {}
