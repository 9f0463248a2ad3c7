// A trait object whose result has no size cannot be called.
fn read(source: &dyn Fn() -> str) {
    source();
    //~^ ERROR expected function, found `&dyn Fn() -> str`
}

fn main() {}
