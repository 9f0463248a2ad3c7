// `=>` and `=<` are not comparisons.
//@ edition: 2021

fn above(size: u8) {
    let _ = size => 1;
    //~^ ERROR expected one of `!`, `.`, `::`, `;`, `?`, `else`, `{`, or an operator, found `=>`
}

fn below(size: u8) {
    if size =< size {}
    //~^ ERROR expected one of `!`, `(`, `+`, `::`, `<`, `>`, or `as`, found `{`
}

fn main() {}
