// An argument of a constructor needs a known size.
struct Name(str);

fn wrap(text: &str) {
    let _ = &Name(*text);
    //~^ ERROR the size for values of type `str` cannot be known at compilation time
}

fn main() {}
