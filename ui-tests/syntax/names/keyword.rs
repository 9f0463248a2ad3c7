// A keyword needs `r#` to be a name.
//@ edition: 2021

fn match(_: u8) {}
//~^ ERROR expected identifier, found keyword `match`

fn main() {
    let type = 1;
    //~^ ERROR expected identifier, found keyword `type`
}
