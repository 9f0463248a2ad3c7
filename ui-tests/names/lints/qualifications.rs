// A path is longer than it needs to be.
#![deny(unused_qualifications)]

fn main() {
    let _ = std::string::String::new();
    //~^ ERROR unnecessary qualification
}
