//@ run-pass
//@ check-run-results
//@ edition: 2021
// A call through `dyn` finds the method of the real type, whatever pointer the receiver is.
use std::pin::Pin;
use std::rc::Rc;

trait Named {
    fn name(&self) -> String { "something".into() }
}
trait Animal: Named {
    fn boxed(self: Box<Self>) -> u8;
    fn shared(self: Rc<Self>) -> usize;
    fn pinned(self: Pin<&mut Self>) -> u8;
}
struct Legs(u8);
impl Named for Legs {}
impl Animal for Legs {
    fn boxed(self: Box<Self>) -> u8 { self.0 }
    fn shared(self: Rc<Self>) -> usize { Rc::strong_count(&self) }
    fn pinned(mut self: Pin<&mut Self>) -> u8 { self.0 += 1; self.0 }
}

fn main() {
    let mut boxed: Box<dyn Animal + Unpin> = Box::new(Legs(4));
    println!("{} {}", (&*boxed as &dyn Named).name(), Pin::new(&mut *boxed).pinned());
    let shared: Rc<dyn Animal> = Rc::new(Legs(2));
    println!("{} {}", boxed.boxed(), shared.clone().shared());
}
