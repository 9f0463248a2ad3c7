// A method needs its parentheses.
//@ edition: 2021

fn main() {
    let _ = "text".len;
    //~^ ERROR attempted to take value of method `len` on type `&'static str`
}
