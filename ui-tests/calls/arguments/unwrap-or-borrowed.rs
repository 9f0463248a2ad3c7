// The fallback has the type that the content dereferences to.
fn name_of(name: Option<&String>) -> &str {
    name.unwrap_or("nobody")
    //~^ ERROR mismatched types
}

fn main() {}
