// A width must be a `usize`.
//@ edition: 2021

fn main() {
    let width = 'w';
    println!("{:1$}", "name", width);
    //~^ ERROR mismatched types
}
