// A smart pointer's method may not hide one that its target has for that pointer.
#![feature(arbitrary_self_types)]

struct Handle<T>(T);
struct Socket;

impl<T> std::ops::Receiver for Handle<T> {
    type Target = T;
}
impl<T> Handle<T> {
    fn close(self) {}
}
impl Socket {
    fn close(self: &Handle<Self>) {}
}

fn main() {
    Handle(Socket).close();
    //~^ ERROR multiple applicable items in scope
}
