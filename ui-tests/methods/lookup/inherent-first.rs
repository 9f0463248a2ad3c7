//@ check-pass
// At one step a type's own method wins, but a trait's wins at an earlier step.
struct Coin;
trait Flip {
    fn side(&self) -> u8 { 0 }
    fn spend(self) -> u8 where Self: Sized { 0 }
}

impl Flip for Coin {}
impl Coin {
    fn side(&self) -> bool { true }
    fn spend(&self) -> bool { true }
}

fn main() {
    let _: bool = Coin.side();
    let _: u8 = Coin.spend();
}
