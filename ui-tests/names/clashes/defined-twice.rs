// Two items of one name in one namespace.
struct Coin;
enum Coin {}
//~^ ERROR the name `Coin` is defined multiple times
fn flip() {}
fn flip() {}
//~^ ERROR the name `flip` is defined multiple times
trait Mint {
    fn press();
    fn press();
    //~^ ERROR the name `press` is defined multiple times
}
enum Side { Heads, Heads }
//~^ ERROR the name `Heads` is defined multiple times

fn main() {}
