// Fields that are never read, variants that are never built and methods that are never called are grouped.
//@ check-pass
#![warn(dead_code)]

#[derive(Debug, Clone)]
struct Order { id: u32, note: String, rush: bool }
//~^ WARN field `note` is never read
struct Pair(u8, u8);
//~^ WARN field `0` is never read
enum State { Open, Held, Closed }
//~^ WARN variants `Held` and `Closed` are never constructed

impl Order {
    fn blank() {}
    //~^ WARN associated items `blank` and `cancel` are never used
    fn cancel(&self) {}
}

fn main() {
    let mut order = Order { id: 1, note: String::new(), rush: false };
    order.rush = true;
    let _ = (order.id, Pair(1, 2).1);
    if let State::Held = State::Open {}
}
