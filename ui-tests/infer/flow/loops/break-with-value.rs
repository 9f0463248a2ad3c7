// Only `loop` takes a value from `break`.
//@ edition: 2021

fn main() {
    while true {
    //~^ WARN denote infinite loops with `loop { ... }`
        break 1;
        //~^ ERROR `break` with value from a `while` loop
    }
}
