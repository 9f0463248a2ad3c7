// Two fields with one name.
struct Size {
    width: u8,
    width: u8,
    //~^ ERROR field `width` is already declared
}

fn main() {}
