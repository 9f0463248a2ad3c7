// An expression is not a pattern.
//@ edition: 2021

fn main() {
    let sizes = [1, 2];
    match 1 {
        sizes[0] => {}
        //~^ ERROR expected a pattern, found an expression
        0..1 + 1 => {}
        //~^ ERROR expected a pattern range bound, found an expression
        _ => {}
    }
}
