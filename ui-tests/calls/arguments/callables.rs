// A call through a `Fn` trait shows what makes the value callable.
fn bounded<F: Fn(u8)>(task: F) {
    task();
    //~^ ERROR this function takes 1 argument but 0 arguments were supplied
}

fn anonymous(task: impl FnOnce(u8)) {
    task(1, 2);
    //~^ ERROR this function takes 1 argument but 2 arguments were supplied
}

fn boxed(task: &dyn Fn(u8)) {
    task(true);
    //~^ ERROR mismatched types
}

fn main() {
    let twice = |text| (text, text);
    twice();
    //~^ ERROR this function takes 1 argument but 0 arguments were supplied
}
