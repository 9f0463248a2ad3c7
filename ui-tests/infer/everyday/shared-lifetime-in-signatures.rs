// A lifetime that two signatures share is left unnamed.
struct Words<'a>(&'a str);

impl<'a> Iterator for Words<'a> {
    type Item = u8;
    fn next(&self) -> Option<u8> { None }
    //~^ ERROR method `next` has an incompatible type for trait
}

fn main() {}
