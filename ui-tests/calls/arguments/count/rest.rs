// `..` does not fill in the fields of a tuple struct.
struct Colour(u8, u8, u8);

fn main() {
    Colour(1, ..);
    //~^ ERROR this struct takes 3 arguments but 2 arguments were supplied
}
