// `async` came with edition 2018.

async fn fetch() {}
//~^ ERROR `async fn` is not permitted in Rust 2015

fn main() {
    let _ = async { 1 };
    //~^ ERROR expected identifier, found `1`
    let _ = async move {};
    //~^ ERROR `async move` blocks are only allowed in Rust 2018 or later
}
