// Jumps that a labelled block does not allow.
//@ edition: 2021

fn main() {
    loop {
        'check: {
            break;
            //~^ ERROR unlabeled `break` inside of a labeled block
        }
        'again: {
            continue 'again;
            //~^ ERROR `continue` pointing to a labeled block
        }
    }
    while break {}
    //~^ ERROR `break` or `continue` with no label in the condition of a `while` loop
}
