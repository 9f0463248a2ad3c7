// The alternatives of a pattern disagree on their variables.
enum Light { Green, Amber }
mod limits { pub const TOP: u8 = 9; }

fn main() {
    match (1, 2) {
        (speed, 0) | (0, _) => {}
        //~^ ERROR variable `speed` is not bound in all patterns
        (TOP, 1) | (1, _) => {}
        //~^ ERROR variable `TOP` is not bound in all patterns
        _ => {}
    }
    match Light::Green {
        Light::Green | Ambr => {}
        //~^ ERROR variable `Ambr` is not bound in all patterns
    }
}
