// A foreign function is not generic, and is variadic only in the manner of C.
extern "C" {
    fn pick<T>(value: T);
    //~^ ERROR foreign items may not have type parameters
}

extern "Rust" {
    fn log(level: u8, ...);
    //~^ ERROR C-variadic functions with the "Rust" calling convention are not supported
}

fn main() {}
