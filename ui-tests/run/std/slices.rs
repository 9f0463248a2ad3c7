// Cutting up slices, editing vectors, and iterating from both ends.
//@ run-pass
//@ check-run-results
//@ edition: 2024

fn show<T: std::fmt::Debug>(items: impl Iterator<Item = T>) {
    println!("{:?}", items.collect::<Vec<_>>());
}

fn main() {
    let mut numbers = [1, 0, 2, 3, 0, 0, 4];
    let is_zero = |n: &i32| *n == 0;
    show(numbers.split(is_zero));
    show(numbers.rsplit(is_zero));
    show(numbers[..2].split(is_zero));
    show(numbers.split_inclusive(is_zero).rev());
    show(numbers.splitn(2, is_zero));
    show(numbers.rsplitn_mut(2, is_zero));
    show(numbers.chunks(3).rev());
    show(numbers.rchunks(3));
    show(numbers.rchunks_exact(2).rev());
    show(numbers.chunk_by(|a, b| a < b));
    show(numbers.windows(6).rev());
    numbers.chunks_exact_mut(2).for_each(|pair| pair.swap(0, 1));
    numbers.copy_within(..2, 5);
    println!("{numbers:?} {:?} {:?}", numbers.split_first_chunk::<2>(), numbers.strip_prefix(&[0, 1]));
    println!("{:?}", numbers.get_disjoint_mut([1, 1]));

    let mut list: Vec<i32> = (0..8).collect();
    show(list.splice(1..3, [10, 20, 30]));
    show(list.extract_if(2.., |n| *n % 2 == 0));
    list.extend_from_within(..2);
    list.sort_by_cached_key(|n| n.to_string());
    println!("{list:?} {} {:?}", list.is_sorted(), <[i32; 2]>::try_from(vec![1, 2]));

    let mut nested = [1..3, 3..3, 3..6].into_iter().flatten();
    println!("{:?} {:?}", nested.next(), nested.next_back());
    show(nested.rev());
    println!("{:?}", ["1", "2"].iter().map(|text| text.parse::<i32>()).sum::<Result<i32, _>>());
    println!("{:?}", [Some(2), None].into_iter().product::<Option<i32>>());
    let boxed: Box<dyn Iterator<Item = u8>> = Box::new(1..4);
    show(boxed);
}
