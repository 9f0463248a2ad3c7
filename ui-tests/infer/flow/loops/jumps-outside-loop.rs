// `break` and `continue` need a loop of their own function.
//@ edition: 2021

fn main() {
    continue;
    //~^ ERROR `continue` outside of a loop
    loop {
        let _stop = || break;
        //~^ ERROR `break` inside of a closure
    }
}
