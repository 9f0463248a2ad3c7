// A value cannot be made of a type that is too big, or that has an unsized part in the middle.
static WORLD: [u64; 1 << 60] = [0; 1 << 60];
//~^ ERROR values of the type `[u64; 1152921504606846976]` are too big for the target architecture

struct Framed(str, u8);
//~^ ERROR the size for values of type `str` cannot be known at compilation time
const NONE: () = {
    let _: Option<Framed> = None;
    //~^ ERROR the type `Framed` has an unknown layout
};

fn main() {}
