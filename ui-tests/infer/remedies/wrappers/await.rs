// A future that was not awaited.
//@ edition: 2021

async fn fetch() -> u8 {
    1
}

async fn run() {
    let _: u8 = fetch();
    //~^ ERROR mismatched types
}

fn main() {}
