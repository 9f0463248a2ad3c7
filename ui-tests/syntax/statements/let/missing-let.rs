// A typed variable with no `let`.
//@ edition: 2021

fn main() {
    total: u32 = 0;
    //~^ ERROR expected identifier, found `:`
}
