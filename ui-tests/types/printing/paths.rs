// A type is shown by as short a path as tells it from others.
mod shop {
    pub struct Item;
    pub mod stock {
        pub struct Item;
        pub struct Shelf<T = u8, const ROWS: usize = 2>(pub T);
    }
}

fn show(all: (shop::Item, shop::stock::Item, shop::stock::Shelf, std::fmt::Error)) {
    let _: [u8; 0] = all;
    //~^ ERROR mismatched types
}

fn main() {}
