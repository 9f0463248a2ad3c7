// Two traits in scope give the type a method of one name.
trait Pilot {
    fn fly(&self, _height: u8) {}
}
trait Wizard {
    fn fly(&self, _height: u8) {}
}
struct Human;

impl Pilot for Human {}
impl Wizard for Human {}

fn main() {
    Human.fly(3);
    //~^ ERROR multiple applicable items in scope
}
