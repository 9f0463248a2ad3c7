// A raw string closes with as many `#` as opened it.
//@ edition: 2021

fn main() {
    let _ = r#"quoted"###;
    //~^ ERROR too many `#` when terminating raw string
}
