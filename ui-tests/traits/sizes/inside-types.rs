// Elements, all but the last part of a tuple, and a static need a known size.
struct Lines(Box<[str]>);
//~^ ERROR the size for values of type `str` cannot be known at compilation time
struct Tagged(Box<(str, u8)>);
//~^ ERROR the size for values of type `str` cannot be known at compilation time
extern "C" {
    static NAME: [u8];
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time
}

fn main() {}
