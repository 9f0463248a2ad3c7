// An inner item uses the constructor `Self` of an impl that is not generic.
#![deny(self_constructor_from_outer_item)]
struct Count(u8);

impl Count {
    fn reset() {
        const ZERO: Count = Self(0);
        //~^ ERROR can't reference `Self` constructor from outer item
        //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
    }
}

fn main() {}
