// Two traits in scope give the type a constant of one name.
trait Width {
    const LIMIT: u8 = 1;
}
trait Height {
    const LIMIT: u8 = 2;
}

impl Width for char {}
impl Height for char {}

fn main() {
    let _ = char::LIMIT;
    //~^ ERROR multiple applicable items in scope
}
