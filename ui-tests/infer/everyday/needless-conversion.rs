// The value had the right type before it was converted.
fn borrowed(_: &str) {}
fn owned(_: String) {}

fn main() {
    let (text, mut buffer) = ("plum", String::new());
    borrowed(text.to_owned());
    //~^ ERROR mismatched types
    owned(buffer.as_str());
    //~^ ERROR mismatched types
    buffer.push(7);
    //~^ ERROR mismatched types
}
