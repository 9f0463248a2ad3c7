// A loop as the value of `break` is easy to misread.
//@ edition: 2021

fn main() {
    'outer: loop {
        break 'outer loop {};
        //~^ WARN this labeled break expression is easy to confuse with an unlabeled break with a labeled value expression
    }
    loop {
        break 'inner: loop { break 'inner; };
        //~^ ERROR parentheses are required around this expression to avoid confusion with a labeled break expression
    }
}
