// A closure with the wrong number of parameters.
//@ edition: 2021

fn main() {
    let _ = Some(1).map(|| 2);
    //~^ ERROR closure is expected to take 1 argument, but it takes 0 arguments
}
