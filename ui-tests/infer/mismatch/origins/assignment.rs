// An assignment shows where its variable got its type.
//@ edition: 2021

fn update(mut limit: u8) {
    let mut total = 0.5;
    total = 'x';
    //~^ ERROR mismatched types
    limit = true;
    //~^ ERROR mismatched types
}

fn main() {}
