// An earlier argument decides the type parameter that a later one must match.
fn larger<T>(left: T, _right: T) -> bool {
    drop(left);
    true
}

trait Pick {
    fn pick<T>(&self, _: T, other: T, count: u8);
}

fn choose(picker: impl Pick) {
    picker.pick("a", 'b', 1);
    //~^ ERROR mismatched types
}

fn main() {
    larger(true, "no");
    //~^ ERROR mismatched types
}
