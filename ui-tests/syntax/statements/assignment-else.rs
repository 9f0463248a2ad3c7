// Only `let` can have an `else`.
//@ edition: 2021

fn fill(slot: &mut u8) {
    *slot = 1 else { return };
    //~^ ERROR <assignment> ... else { ... } is not allowed
}

fn main() {}
