// A method that other languages know by another name.
fn main() {
    let mut queue = std::collections::VecDeque::<u8>::new();
    queue.push(1);
    //~^ ERROR no method named `push` found for struct `VecDeque<T, A>` in the current scope
}
