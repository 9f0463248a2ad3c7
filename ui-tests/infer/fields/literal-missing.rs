// A literal leaves fields out, or gives one twice.
//@ edition: 2021

struct Color {
    red: u8,
    green: u8,
    blue: u8,
}

fn main() {
    let _ = Color { red: 0 };
    //~^ ERROR missing fields `blue` and `green` in initializer of `Color`
    let _ = Color { red: 0, red: 1, green: 0, blue: 0 };
    //~^ ERROR field `red` specified more than once
}
