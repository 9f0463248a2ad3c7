// The type to derive for is named with its arguments.
struct Pair<T>(T, T);

fn main() {
    let _ = Pair(1u8, 2) == Pair(2u8, 1);
    //~^ ERROR binary operation `==` cannot be applied to type `Pair<u8>`
}
