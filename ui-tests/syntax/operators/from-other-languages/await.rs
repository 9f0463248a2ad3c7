// `await` is a postfix keyword.
//@ edition: 2021

async fn fetch() {
    await fetch();
    //~^ ERROR incorrect use of `await`
    fetch().await();
    //~^ ERROR incorrect use of `await`
}

fn main() {}
