// An enum has variants, not fields.
//@ edition: 2021

enum Size {
    width: u8,
    //~^ ERROR expected one of `(`, `,`, `=`, `{`, or `}`, found `:`
}

fn main() {}
