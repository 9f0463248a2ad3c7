// An auto trait is missing because of a field, and a closure because of what it captures.
use std::rc::Rc;

struct Session {
    user: Rc<u32>,
}

fn spawn<F: Send>(_: F) {}

fn run(session: Session) {
    spawn(move || drop(session));
    //~^ ERROR `Rc<u32>` cannot be sent between threads safely
}

fn main() {}
