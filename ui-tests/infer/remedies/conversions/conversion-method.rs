// Methods that make an owned value.
//@ edition: 2021

fn owned(bytes: &[u8], text: &String) {
    let _: String = "guest";
    //~^ ERROR mismatched types
    let _: Vec<u8> = bytes;
    //~^ ERROR mismatched types
    let _: String = text;
    //~^ ERROR mismatched types
}

fn main() {}
