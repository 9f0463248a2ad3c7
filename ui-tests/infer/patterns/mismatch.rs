// A pattern of another type than its value.
//@ edition: 2021

fn test(level: Option<u8>, boxed: Box<Option<u8>>) {
    if let 3 = level {}
    //~^ ERROR mismatched types
    if let None = boxed {}
    //~^ ERROR mismatched types
}

fn main() {}
