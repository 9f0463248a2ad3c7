// The next line shows that a statement has ended.
//@ edition: 2021

fn main() {
    let width = 3
    //~^ ERROR expected `;`, found keyword `let`
    let _ = width;
}
