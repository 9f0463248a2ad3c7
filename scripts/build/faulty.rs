//! Common mistakes, so that the code that explains and draws them is in the engine's cache.
use std::fmt::Debug;

struct Parcel {
    weight: u32,
}

fn label(parcel: &Parcel) -> String {
    println!("{}", parcel);
    parcel.weigh();
    parcel.weight
}

fn main() {
    let parcel = Parcel { weight: 1 };
    label(parcel);
    lable(&parcel);
}
