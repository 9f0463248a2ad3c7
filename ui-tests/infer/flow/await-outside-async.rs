// `.await` needs async code.
//@ edition: 2021

fn main() {
    async {}.await;
    //~^ ERROR `await` is only allowed inside `async` functions and blocks
}
