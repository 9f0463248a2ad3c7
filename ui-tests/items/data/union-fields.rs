// No field of a union may need dropping.
//@ edition: 2021

union Fine<'a> { text: std::mem::ManuallyDrop<String>, pair: (u8, &'a mut u8) }

union Slot { text: String, number: u8 }
//~^ ERROR field must implement `Copy` or be wrapped in `ManuallyDrop<...>` to be used in a union

fn main() {}
