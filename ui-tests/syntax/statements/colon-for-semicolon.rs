// A colon that ends a line.
//@ edition: 2021

fn main() {
    drop(1):
    //~^ ERROR statements are terminated with a semicolon
    drop(2);
}
