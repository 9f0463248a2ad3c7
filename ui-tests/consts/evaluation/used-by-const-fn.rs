// The constants that a `const fn` names are evaluated, whether or not it is called.
struct Limits;
impl Limits {
    const MOST: u8 = panic!("not decided");
    //~^ ERROR evaluation panicked: not decided
}

pub const fn most() -> u8 {
    Limits::MOST
}

fn main() {}
