// Each binder names its elided lifetimes afresh.
fn show(callback: fn(&u8, &dyn Fn(&str) -> &str)) {
    let _: () = callback;
    //~^ ERROR mismatched types
}

fn main() {}
