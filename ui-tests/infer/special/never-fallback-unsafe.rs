// The fallback of `!` decides what unsafe code makes.
//@ edition: 2021

fn blank(wanted: bool) {
    if wanted { unsafe { std::mem::zeroed() } } else { return };
    //~^ ERROR never type fallback affects this call to an `unsafe` function
    //~| WARN this changes meaning in Rust 2024 and in a future release in all editions!
}

fn main() {}
