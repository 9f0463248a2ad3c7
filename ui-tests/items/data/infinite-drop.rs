// A value of a type that is its own field cannot be dropped.
//@ edition: 2021

enum Countdown { Next(u8, Countdown), Done }
//~^ ERROR recursive type `Countdown` has infinite size
//~| ERROR cycle detected when computing when `Countdown` needs drop

fn main() {
    let _steps = Countdown::Done;
}
