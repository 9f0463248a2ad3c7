// A value that is still in its `Option` or `Result`.
//@ edition: 2021

fn plain(text: &str) -> u8 {
    text.parse::<u8>()
    //~^ ERROR mismatched types
}

fn fallible(level: Option<u8>) -> Option<u8> {
    let known: u8 = level;
    //~^ ERROR mismatched types
    let _present: bool = level;
    //~^ ERROR mismatched types
    Some(known)
}

fn main() {}
