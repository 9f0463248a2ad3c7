// `&raw` needs `const` or `mut`.
//@ edition: 2021

fn main() {
    let _ = &raw 1;
    //~^ ERROR expected one of `!`, `.`, `::`, `;`, `?`, `const`, `else`, `mut`, `{`, or an operator, found `1`
}
