// A closure cannot be its own argument.
fn offer_self<F: Fn(&F)>(task: &F) {
    task(task)
}

fn main() {
    offer_self(&|_me| {});
    //~^ ERROR closure/coroutine type that references itself
}
