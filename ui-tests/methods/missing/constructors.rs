// The type has other functions that make one.
struct Color;

impl Color {
    fn black() -> Self { Color }
    fn parse(_text: &str) -> Option<Self> { None }
}

fn main() {
    Color::new();
    //~^ ERROR no function or associated item named `new` found for struct `Color` in the current scope
}
