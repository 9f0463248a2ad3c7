// A block ends its statement before an operator.
//@ edition: 2021

fn half() -> u8 {
    { 8 } / 2
    //~^ ERROR expected expression, found `/`
}

fn main() {}
