// C strings came with edition 2021.
//@ edition: 2018

fn main() {
    let _ = c"hello";
    //~^ ERROR expected one of `!`, `.`, `::`, `;`, `?`, `else`, `{`, or an operator, found `"hello"`
}
