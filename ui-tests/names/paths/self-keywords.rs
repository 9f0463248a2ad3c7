// `self` and `Self` outside a method or an impl.
struct Kite { height: u8 }

impl Kite {
    fn height() -> u8 { self.height }
    //~^ ERROR expected value, found module `self`
    fn tug(_: u8) -> u8 { this.height }
    //~^ ERROR cannot find value `this` in this scope
}

fn free(_: Self) {
//~^ ERROR cannot find type `Self` in this scope
    let _ = self;
    //~^ ERROR expected value, found module `self`
}

fn main() {}
