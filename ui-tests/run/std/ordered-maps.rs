// `BTreeMap` and `BTreeSet` keep their keys in order.
//@ run-pass
//@ check-run-results
//@ edition: 2024

use std::collections::{BTreeMap, BTreeSet, btree_map::Entry};
use std::ops::Bound::{Excluded, Unbounded};

fn main() {
    let mut ages = BTreeMap::from([("kim", 31), ("ada", 36), ("max", 7), ("bo", 50)]);
    println!("{:?} {:?}", ages.insert("ada", 37), ages.last_key_value());
    if let Entry::Occupied(entry) = ages.entry("bo") {
        println!("{:?}", entry.remove_entry());
    }
    ages.range_mut("b"..).for_each(|(_, age)| *age += 1);
    println!("{:?}", ages.range::<&str, _>((Excluded("ada"), Unbounded)).rev().collect::<Vec<_>>());
    let later = ages.split_off("l");
    println!("{ages:#?} {:?} {}", later.values(), ages < later);
    println!("{:?}", ages.into_iter().next_back());

    let (mut a, b) = (BTreeSet::from([5, 1, 3, 1]), BTreeSet::from([3, 4, 9]));
    println!("{:?} {:?} {:?} {:?}", &a | &b, &a & &b, &a ^ &b, &a - &b);
    println!("{:?} {:?}", a.pop_first(), a.range(..=3).collect::<Vec<_>>());
}
