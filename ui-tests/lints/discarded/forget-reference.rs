// To forget a reference leaves its value to be dropped.
//@ check-pass

fn main() {
    let name = String::new();
    std::mem::forget(&name);
    //~^ WARN calls to `std::mem::forget` with a reference instead of an owned value does nothing
}
