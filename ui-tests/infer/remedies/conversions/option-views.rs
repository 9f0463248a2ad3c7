// Other views of the content of an `Option`.
//@ edition: 2021

fn views(name: Option<String>, size: Option<&u8>) {
    let _: Option<&str> = name;
    //~^ ERROR mismatched types
    let _: Option<u8> = size;
    //~^ ERROR mismatched types
}

fn main() {}
