//@ edition: 2021
// What the receiver produces has the method.
struct Reply;

impl Reply {
    fn status(&self) {}
}

fn cached() -> Reply { Reply }
async fn fetch() -> Reply { Reply }

async fn run() {
    cached.status();
    //~^ ERROR no method named `status` found for fn item `fn() -> Reply {cached}` in the current scope
    fetch().status();
    //~^ ERROR no method named `status` found for opaque type `impl Future<Output = Reply>` in the current scope
}

fn main() {}
