// An associated type may not be defined as itself.
//@ edition: 2021

trait Unwrap {
    type Inner;
}

impl Unwrap for u8 {
    type Inner = Option<<u8 as Unwrap>::Inner>;
    //~^ ERROR overflow evaluating the requirement `<u8 as Unwrap>::Inner == _`
}

fn main() {}
