// A mismatch of lifetimes points at what the trait leaves unsaid.
//@ edition: 2021

struct Cursor<'a>(&'a str);

trait Scan<T> {
    fn peek(&self) -> T;
    fn seek(&self, at: &mut Cursor);
}

impl Scan<&u8> for u8 {
    fn peek(&self) -> &u8 { self }
    //~^ ERROR `impl` item signature doesn't match `trait` item signature
    fn seek<'a>(&'a self, _: &mut Cursor<'a>) {}
    //~^ ERROR `impl` item signature doesn't match `trait` item signature
}

fn main() {}
