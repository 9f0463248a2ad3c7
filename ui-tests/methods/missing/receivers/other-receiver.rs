// The method takes a pointer to the receiver.
struct Task;

impl Task {
    fn spawn(self: Box<Self>) {}
}

fn main() {
    Task.spawn();
    //~^ ERROR no method named `spawn` found for struct `Task` in the current scope
}
