//@ edition: 2021
async fn fetch() {}

fn main() {
    fetch().poll();
    //~^ ERROR no method named `poll` found for opaque type `impl Future<Output = ()>` in the current scope
}
