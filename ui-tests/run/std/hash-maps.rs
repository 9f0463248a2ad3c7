// Hashes, and the maps and sets that use them.
//@ run-pass
//@ check-run-results
//@ edition: 2024

use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

fn hash_of(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut all = Vec::from_iter(items);
    all.sort();
    all
}

fn main() {
    println!("{} {} {}", hash_of(()), hash_of("a text of several words"), hash_of((Some(-1i8), vec![1u32, 2], 'x')));

    let mut counts: HashMap<String, usize> = HashMap::new();
    for word in "the cat and the dog and the bird".split(' ') {
        *counts.entry(word.to_owned()).or_default() += 1;
    }
    counts.entry("cat".into()).and_modify(|count| *count += 10).or_insert(0);
    println!("{:?} {:?} {}", counts.remove("dog"), counts.get("fish"), counts["the"]);
    println!("{:?} {}", sorted(&counts), counts == counts.clone());

    let mut squares: HashMap<u32, u32> = (0..200).map(|n| (n, n * n)).collect();
    squares.retain(|key, _| key % 3 == 0);
    assert!((0..200).all(|n| squares.get(&n).copied() == (n % 3 == 0).then_some(n * n)));
    println!("{:?} {}", squares.insert(3, 0), squares.drain().count());
    println!("{squares:?} {:?}", HashMap::from([(1, "one")]));

    let (a, b) = (HashSet::from([1, 2, 3]), HashSet::from([3, 4]));
    println!("{:?}", [&a | &b, &a & &b, &a ^ &b, &a - &b].map(sorted));
    println!("{} {} {}", a.is_subset(&b), a.is_disjoint(&b), size_of::<HashMap<u8, u8>>());
}
