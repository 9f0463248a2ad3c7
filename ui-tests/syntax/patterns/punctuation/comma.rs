// A tuple pattern needs its parentheses.
//@ edition: 2021

fn split() {
    let left, right = (1, 2);
    //~^ ERROR unexpected `,` in pattern
}

fn choose() {
    match 1 {
        0, 1 => {}
        //~^ ERROR unexpected `,` in pattern
    }
}

fn main() {}
