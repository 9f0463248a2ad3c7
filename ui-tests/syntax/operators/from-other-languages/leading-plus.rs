// A number takes no `+`.
//@ edition: 2021

fn main() {
    let _ = +7;
    //~^ ERROR leading `+` is not supported
}
