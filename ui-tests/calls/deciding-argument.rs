// The argument that gave a variable the wrong type is the one to convert.
fn total(_prices: Vec<u32>) {}

fn collect(price: &u32) {
    let mut prices = Vec::new();
    prices.push(price);
    total(prices);
    //~^ ERROR mismatched types
}

fn main() {}
