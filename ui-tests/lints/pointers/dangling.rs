// Pointers that outlive what they point at.
//@ check-pass

fn address() -> *const u32 {
    let slot = 5;
    &slot
    //~^ WARN function returns a dangling pointer to dropped local variable `slot`
}

fn main() {
    let _ = String::from("gone").as_ptr();
    //~^ WARN this creates a dangling pointer because temporary `String` is dropped at end of statement
    drop(Some(String::from("kept").as_ptr()).map(|_| String::new()));
}
