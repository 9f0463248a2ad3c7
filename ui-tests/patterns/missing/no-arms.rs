// Only a type with no values may be matched with no arms, and a reference always has some.
enum Void {}
struct Unit;
fn fine(void: Void, pair: (u8, Void)) { match void {}; }
fn wrong(unit: Unit, borrowed: &Void) {
    match unit {};
    //~^ ERROR non-exhaustive patterns: type `Unit` is non-empty
    match borrowed {};
    //~^ ERROR non-exhaustive patterns: type `&Void` is non-empty
}
fn main() {}
