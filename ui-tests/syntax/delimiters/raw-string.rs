// A raw string that closes with too few `#`.
//@ edition: 2021

fn main() {
    let _ = r##"open"#;
    //~^ ERROR unterminated raw string
}
