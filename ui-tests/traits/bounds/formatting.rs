// A placeholder needs its formatting trait.
struct Token;

fn main() {
    println!("{:?} and {}", Token, vec![1]);
    //~^ ERROR `Token` doesn't implement `Debug`
    //~| ERROR `Vec<{integer}>` doesn't implement `std::fmt::Display`
}
