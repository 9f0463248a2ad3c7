// Generic arguments in an expression need `::`.
//@ edition: 2021

fn main() {
    let _ = Vec<u8>::new();
    //~^ ERROR comparison operators cannot be chained
    let _ = size_of<u8>();
    //~^ ERROR comparison operators cannot be chained
    let _ = Result<u8, u8>::Ok(1);
    //~^ ERROR expected one of `!`, `.`, `::`, `;`, `?`, `else`, `{`, or an operator, found `,`
}
