// A dot follows a type or a module.
enum Suit { Clubs }

fn main() {
    let _ = String.new();
    //~^ ERROR expected value, found struct `String`
    let _ = Suit.Clubs;
    //~^ ERROR expected value, found enum `Suit`
}
