// The arguments fit a method that is often mistaken for this one.
fn main() {
    let mut word = String::new();
    word.push("ab");
    //~^ ERROR mismatched types
    let mut bytes: Vec<u8> = Vec::new();
    bytes.append(1);
    //~^ ERROR mismatched types
}
