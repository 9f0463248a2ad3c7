// A variable, an assignment and a tuple need a known size.
fn slices(text: &mut str, other: &str, bytes: &[u8]) {
    let _all = *bytes;
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time
    let _part = bytes[1..];
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time
    *text = *other;
    //~^ ERROR the size for values of type `str` cannot be known at compilation time
}

fn main() {}
