//@ edition: 2021
// The future of an `async fn` in a trait is `Send` only if the trait says so.
trait Store {
    async fn load();
}

fn spawn(_: impl Send) {}

async fn refresh<S: Store>() {
    S::load().await;
}

fn start<S: Store>() {
    spawn(refresh::<S>());
    //~^ ERROR future cannot be sent between threads safely
}

fn main() {}
