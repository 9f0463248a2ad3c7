// A line that starts with `[` continues the one before.
//@ edition: 2021

fn pair() -> [u8; 2] {
    drop(0)
    [1, 2]
    //~^ ERROR expected `;`, found `[`
}

fn main() {}
