//@ edition: 2021
// `.await` on what is no future, and `?` on what is one.
fn ready() -> u8 {
    1
}

async fn fetch() -> Option<u8> {
    ready().await;
    //~^ ERROR `u8` is not a future
    fetch()?;
    //~^ ERROR the `?` operator can only be applied to values that implement `Try`
    None
}

fn main() {}
