// `Self` cannot take other generic arguments.
//@ edition: 2021

struct Slot<T> {
    value: T,
}

impl<T> Slot<T> {
    fn keep(self) -> Slot<u8> {
        Self { value: self.value }
        //~^ ERROR mismatched types
    }
}

fn main() {}
