// What collections hold after a callback panics.
//@ run-pass
//@ check-run-results
//@ edition: 2024

use std::panic::{AssertUnwindSafe, catch_unwind, set_hook};

fn main() {
    set_hook(Box::new(|info| println!("{:?} at line {}", info.payload_as_str(), info.location().unwrap().line())));
    let mut names: Vec<String> = ["a", "bb", "c", "!", "dd"].map(String::from).into();
    let _ = catch_unwind(AssertUnwindSafe(|| {
        names.retain(|name| if name == "!" { panic!("met {name}") } else { name.len() == 1 })
    }));
    println!("{names:?}");
    let _ = catch_unwind(AssertUnwindSafe(|| names.sort_by(|_, _| std::panic::panic_any(7))));
    names.sort();
    println!("{names:?} {}", std::thread::panicking());
}
