// A conversion that `Into` has.
//@ edition: 2021

struct Label(String, u8);

impl From<char> for Label {
    fn from(letter: char) -> Self {
        Label(letter.to_string(), 0)
    }
}

fn main() {
    let _: Label = 'a';
    //~^ ERROR mismatched types
}
