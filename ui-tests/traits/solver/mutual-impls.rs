// Two impls that need each other prove nothing.
trait Ping {}
trait Pong {}
impl<T: Ping> Pong for T {}
impl<T: Pong> Ping for T {}

fn rally<T: Ping + Pong>() {}

fn main() {
    rally::<u8>();
    //~^ ERROR overflow evaluating the requirement `u8: Pong`
}
