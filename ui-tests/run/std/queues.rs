// Deques, heaps and lists, and the order in which they drop their elements.
//@ run-pass
//@ check-run-results
//@ edition: 2024

use std::cmp::Reverse;
use std::collections::{BinaryHeap, LinkedList, VecDeque};

struct Loud(u8);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn main() {
    let mut deque = VecDeque::from([1, 2, 3]);
    for n in 4..40 {
        if n % 3 == 0 { deque.push_front(n) } else { deque.push_back(n) }
        if n % 2 == 0 {
            deque.pop_front();
        }
    }
    deque.rotate_left(2);
    deque.insert(1, 0);
    println!("{deque:?} {:?} {}", deque.clone().drain(2..5).collect::<Vec<_>>(), deque[1]);
    deque.make_contiguous().sort();
    println!("{:?} {:?}", deque.binary_search(&20), Vec::from(deque.split_off(15)));

    let mut heap = BinaryHeap::from([3, 9, 1, 7, 7, 4, 8]);
    heap.push(5);
    *heap.peek_mut().unwrap() = 2;
    println!("{:?} {heap:?} {:?}", heap.pop(), heap.clone().into_sorted_vec());
    let mut least: BinaryHeap<_> = [2, 1, 3].into_iter().map(Reverse).collect();
    println!("{:?}", least.pop());

    let mut list = LinkedList::from(['b']);
    list.push_front('a');
    list.append(&mut LinkedList::from(['c', 'd']));
    println!("{:?} {list:?}", list.pop_back());

    let mut loud = VecDeque::from([Loud(1), Loud(2)]);
    loud.push_front(Loud(3));
    loud.push_front(Loud(4));
    loud.pop_front();
    println!("end");
}
