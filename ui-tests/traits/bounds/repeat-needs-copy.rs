// The element of `[x; N]` is copied.
fn name() -> String {
    String::new()
}

fn main() {
    let _blank = [String::new(); 3];
    //~^ ERROR the trait bound `String: Copy` is not satisfied
    let _named = [name(); 3];
}
