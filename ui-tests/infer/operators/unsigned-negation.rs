// An unsigned number cannot be negated.
//@ edition: 2021

fn main() {
    let _all: u32 = -1;
    //~^ ERROR cannot apply unary operator `-` to type `u32`
}
