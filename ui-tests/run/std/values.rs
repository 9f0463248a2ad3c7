// Durations, number wrappers, layouts, addresses and shared pointers.
//@ run-pass
//@ check-run-results
//@ edition: 2024

use std::alloc::Layout;
use std::net::Ipv4Addr;
use std::num::{NonZero, Saturating, Wrapping};
use std::panic::Location;
use std::rc::{Rc, Weak};
use std::time::Duration;

const TIMEOUT: Duration = Duration::from_millis(1500);
const SEVEN: NonZero<u8> = NonZero::new(7).unwrap();
const PAIR: Layout = Layout::new::<(u8, u32)>();

struct Node(Weak<Node>);

#[track_caller]
fn line() -> u32 {
    Location::caller().line()
}

fn main() {
    println!("{TIMEOUT:?} {:.0?} {:>9.2?} {:?}", TIMEOUT, TIMEOUT / 7000, Duration::from_secs_f64(0.1) * 3);
    println!("{:?} {:?}", TIMEOUT.checked_sub(TIMEOUT * 2), Duration::ZERO);
    println!("{SEVEN} {:?} {:?} {}", SEVEN.checked_add(250), NonZero::new(0), 20 / SEVEN);
    let mut wrapping = Wrapping(250u8) + Wrapping(10);
    wrapping *= 100;
    println!("{wrapping} {:?} {:?}", -wrapping << 9, Saturating(100i8) * Saturating(2));
    println!("{} {:?} {:>16} {}", PAIR.size(), Layout::array::<u64>(usize::MAX), Ipv4Addr::LOCALHOST, line());

    let node = Rc::new_cyclic(|own| Node(own.clone()));
    println!("{} {}", Rc::weak_count(&node), Rc::ptr_eq(&node, &node.0.upgrade().unwrap()));
    let mut text = Rc::new(String::from("a"));
    let shared = text.clone();
    Rc::make_mut(&mut text).push('b');
    let weak = Rc::downgrade(&text);
    Rc::make_mut(&mut text).push('c');
    println!("{text} {shared} {:?}", weak.upgrade());
}
