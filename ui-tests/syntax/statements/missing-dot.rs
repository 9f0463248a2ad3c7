// A method call without its dot.
//@ edition: 2021

fn size(text: &str) {
    let _ = text len();
    //~^ ERROR expected one of `!`, `.`, `::`, `;`, `?`, `else`, `{`, or an operator, found `len`
}

fn main() {}
