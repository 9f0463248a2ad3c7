// A near miss of a keyword.
//@ edition: 2021

fn main() {
    whlie true {}
    //~^ ERROR expected one of `!`, `.`, `::`, `;`, `?`, `{`, `}`, or an operator, found keyword `true`
}
