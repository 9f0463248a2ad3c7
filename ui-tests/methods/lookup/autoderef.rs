//@ check-pass
// A method is found through references, smart pointers and unsizing.
use std::rc::Rc;

struct Lamp(bool);

impl Lamp {
    fn is_on(&self) -> bool {
        self.0
    }
    fn toggle(&mut self) {
        self.0 = !self.0;
    }
    fn shared(self: Rc<Self>) {}
}

fn main() {
    let mut boxed = Box::new(Lamp(false));
    boxed.toggle();
    let _: bool = (&&boxed).is_on();
    Rc::new(Lamp(true)).shared();
    let _: usize = Box::new([1, 2, 3]).len();
}
