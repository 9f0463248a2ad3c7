// Simple types are told apart in labels, and others in notes.
fn store(_count: u8, _items: Vec<u8>) {}

fn main() {
    store(true, Some(1u8));
    //~^ ERROR arguments to this function are incorrect
}
