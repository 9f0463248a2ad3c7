fn size(items: &Option<Vec<u8>>) {
    items.capacity();
    //~^ ERROR no method named `capacity` found for reference `&Option<Vec<u8>>` in the current scope
}

fn main() {}
