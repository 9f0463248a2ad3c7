// The punctuation of fields.
//@ edition: 2021

struct Semicolons {
    width: u8;
    //~^ ERROR struct fields are separated by `,`
}

struct NoComma {
    width: u8
    //~^ ERROR expected `,`, or `}`, found `height`
    height: u8,
}

struct Equals {
    width = u8,
    //~^ ERROR expected `:`, found `=`
}

struct Declared {
    let width: u8,
    //~^ ERROR expected identifier, found keyword `let`
}

fn main() {}
