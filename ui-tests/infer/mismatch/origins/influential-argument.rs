// An argument that decides the result's type is pointed out.
//@ edition: 2021

fn port() -> Option<u16> {
    Some("http")
    //~^ ERROR mismatched types
}

fn main() {}
