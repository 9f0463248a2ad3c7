// The arms of a `match` disagree.
//@ edition: 2021

fn main() {
    let _name = match 2 {
        0 => "zero",
        1 => "one",
        _ => 2.5,
        //~^ ERROR `match` arms have incompatible types
    };
}
