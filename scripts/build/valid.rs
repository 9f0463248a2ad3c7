//! A little of each common construct, so that the code that checks it is in the engine's cache.
use std::collections::HashMap;
use std::fmt;

const DOZEN: u32 = 3 * 4;

#[derive(Debug, Clone, PartialEq)]
enum Parcel {
    Letter,
    Crate { eggs: u32 },
    Tube(f64),
}

trait Priced {
    fn price(&self) -> u32;
}

impl Priced for Parcel {
    fn price(&self) -> u32 {
        match *self {
            Parcel::Letter => 1,
            Parcel::Crate { eggs: 0..=6 } => 2,
            Parcel::Crate { eggs } => eggs / DOZEN + 2,
            Parcel::Tube(length) if length > 1.5 => 9,
            Parcel::Tube(length) => length as u32,
        }
    }
}

mod depot {
    #[derive(Default)]
    pub struct Shelf<'a, T> {
        pub label: &'a str,
        pub items: Vec<T>,
    }
}

impl<T> fmt::Display for depot::Shelf<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:>8} holds {}", self.label, self.items.len())
    }
}

fn total<P>(parcels: &[P]) -> u32
where
    P: Priced,
{
    parcels.iter().map(|parcel| parcel.price()).sum()
}

fn first_number(text: &str) -> Option<u32> {
    let word = text.split(' ').next()?;
    word.parse().ok()
}

fn main() {
    let mut shelf = depot::Shelf { label: "top", items: vec![Parcel::Letter, Parcel::Tube(0.5)] };
    if let Some(eggs) = first_number(&String::from("24 eggs")) {
        shelf.items.push(Parcel::Crate { eggs });
    }
    let mut counts: HashMap<u32, usize> = HashMap::new();
    for (index, parcel) in shelf.items.iter().enumerate() {
        *counts.entry(parcel.price()).or_insert(0) += index;
    }
    let boxed: Box<dyn Priced> = Box::new(shelf.items[0].clone());
    let mut left = [boxed.price(), 2][1];
    while left > 0 && !counts.is_empty() {
        left -= 1;
    }
    assert_eq!(left, 0, "{left} are left");
    println!("{shelf}: {:?} costs {}", shelf.items, total(&shelf.items));
}
