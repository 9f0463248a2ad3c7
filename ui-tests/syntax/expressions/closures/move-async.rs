// `async` comes before `move`.
//@ edition: 2021

fn main() {
    let _ = move async {};
    //~^ ERROR the order of `move` and `async` is incorrect
}
