// Casting an enum would skip its destructor.
enum Guard {
    Held,
}

impl Drop for Guard {
    fn drop(&mut self) {}
}

fn main() {
    let _ = Guard::Held as u8;
    //~^ ERROR cannot cast enum `Guard` into integer `u8` because it implements `Drop`
}
