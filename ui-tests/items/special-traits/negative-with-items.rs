// A negative impl has no items.
trait Named {
    const NAME: &'static str;
}

impl !Named for u8 {
//~^ ERROR negative trait bounds are not fully implemented; use marker types for now
    const NAME: &'static str = "byte";
    //~^ ERROR negative impls cannot have any items
}

fn main() {}
