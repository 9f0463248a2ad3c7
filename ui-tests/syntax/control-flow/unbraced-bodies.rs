// A body is always a block.
//@ edition: 2021

fn branch() {
    if true return;
    //~^ ERROR expected `{`, found keyword `return`
}

fn repeat() {
    while true break;
    //~^ ERROR expected `{`, found keyword `break`
}

fn forever() {
    loop break;
    //~^ ERROR expected `{`, found keyword `break`
}

fn main() {}
