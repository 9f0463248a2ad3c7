// An error that is always returned leaves the value's type to fallback.
//@ edition: 2021
//@ check-pass

fn fail(path: &str) -> Result<(), String> {
    if path.ends_with("/") {
        Err("no file name")?;
    }
    Ok(())
}

fn main() {
    let _ = fail("");
}
