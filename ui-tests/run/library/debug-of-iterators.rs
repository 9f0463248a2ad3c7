// What iterators and entries show of themselves.
//@ run-pass
//@ check-run-results
//@ edition: 2024
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::fmt;

fn main() {
    println!("{:?}", [1, 2].iter().zip("ab".chars()).peekable());
    println!("{:?}", (0..3).take_while(|n| *n < 2).scan(0, |_, n| Some(n)));
    println!("{:?} {:?}", VecDeque::from([1]).iter(), BTreeMap::from([(1, 2)]).into_values());
    println!("{:?} {:?}", HashMap::from([(1, 2)]).entry(1), BTreeMap::from([(1, 2)]).entry(2));
    let map = fmt::from_fn(|f| f.debug_map().key(&1).value(&[2]).entry(&3, &4).finish());
    println!("{map:?} {map:#?}");
}
